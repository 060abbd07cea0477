package dev.sextant.app.project.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * Keeps a secret in several entries if the keychain refuses it whole: Windows holds 1,280 characters, which is less
 * than many JWTs. The secret's own entry then has the number of parts and a checksum, so that the parts of two values,
 * as after a crash, are never taken for one.
 */
final class SplittingKeychain implements Keychain {
    private static final int PART_LENGTH = 1_000;
    private static final String SPLIT = "sextant-split:";
    private static final Pattern HEADER = Pattern.compile(SPLIT + "(\\d{1,6}):(\\d{1,10})");

    private final Keychain keychain;

    SplittingKeychain(Keychain keychain) {
        this.keychain = keychain;
    }

    @Override
    public synchronized Optional<String> read(String account) {
        Optional<String> entry = keychain.read(account);
        Matcher header = HEADER.matcher(entry.orElse(""));
        if (!header.matches()) {
            return entry;
        }
        StringBuilder whole = new StringBuilder();
        for (int number = 1; number <= Integer.parseInt(header.group(1)); number++) {
            Optional<String> part = keychain.read(partOf(account, number));
            if (part.isEmpty()) {
                return Optional.empty();
            }
            whole.append(part.get());
        }
        return Optional.of(whole.toString()).filter(secret -> checksum(secret).equals(header.group(2)));
    }

    @Override
    public synchronized boolean write(String account, String secret) {
        boolean looksSplit = HEADER.matcher(secret).matches();
        if (!looksSplit && keychain.write(account, secret)) {
            deleteParts(account, 1);
            return true;
        }
        List<String> parts = split(secret);
        if (parts.size() < 2 && !looksSplit) {
            return false;
        }
        for (int number = 1; number <= parts.size(); number++) {
            if (!keychain.write(partOf(account, number), parts.get(number - 1))) {
                return false;
            }
        }
        deleteParts(account, parts.size() + 1);
        return keychain.write(account, SPLIT + parts.size() + ":" + checksum(secret));
    }

    @Override
    public synchronized void delete(String account) {
        keychain.delete(account);
        deleteParts(account, 1);
    }

    @Override
    public boolean exists() {
        return keychain.exists();
    }

    /** A keychain cannot be listed, but parts have no gaps. */
    private void deleteParts(String account, int first) {
        for (int number = first; keychain.read(partOf(account, number)).isPresent(); number++) {
            keychain.delete(partOf(account, number));
        }
    }

    private static List<String> split(String secret) {
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < secret.length(); ) {
            int end = Math.min(secret.length(), start + PART_LENGTH);
            end -= end < secret.length() && Character.isLowSurrogate(secret.charAt(end)) ? 1 : 0;
            parts.add(secret.substring(start, end));
            start = end;
        }
        return parts;
    }

    /** The name of a secret has no space, so this is no other secret's account. */
    private static String partOf(String account, int number) {
        return "part " + number + " of " + account;
    }

    private static String checksum(String secret) {
        CRC32 sum = new CRC32();
        sum.update(secret.getBytes(UTF_8));
        return Long.toString(sum.getValue());
    }
}
