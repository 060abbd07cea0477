package dev.sextant.app.workspace.secrets;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A keychain that outlasts the windows of a test. */
public final class MemoryKeychain implements Keychain {
    public final Map<String, String> entries = new ConcurrentHashMap<>();

    @Override
    public Optional<String> read(String account) {
        return Optional.ofNullable(entries.get(account));
    }

    @Override
    public boolean write(String account, String secret) {
        entries.put(account, secret);
        return true;
    }

    @Override
    public void delete(String account) {
        entries.remove(account);
    }
}
