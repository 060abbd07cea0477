package dev.sextant.app.project.secrets;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A keychain that outlasts the windows of a test. */
public final class MemoryKeychain implements Keychain {
    public final Map<String, String> entries = new ConcurrentHashMap<>();

    /** It refuses anything longer. */
    public volatile int longest = Integer.MAX_VALUE;

    /** How many more writes it takes. */
    public volatile int writesLeft = Integer.MAX_VALUE;

    public volatile boolean deletes = true;

    @Override
    public Optional<String> read(String account) {
        return Optional.ofNullable(entries.get(account));
    }

    @Override
    public synchronized boolean write(String account, String secret) {
        if (secret.length() > longest || writesLeft-- <= 0) {
            return false;
        }
        entries.put(account, secret);
        return true;
    }

    @Override
    public void delete(String account) {
        if (deletes) {
            entries.remove(account);
        }
    }
}
