package dev.sextant.app.project.secrets;

import java.util.Optional;

/** A safe place for secrets. Every method may block, as when the user is asked to unlock it. */
public interface Keychain {
    /** For where there is none. */
    Keychain NONE = new Keychain() {
        @Override
        public Optional<String> read(String account) {
            return Optional.empty();
        }

        @Override
        public boolean write(String account, String secret) {
            return false;
        }

        @Override
        public void delete(String account) {}

        @Override
        public boolean exists() {
            return false;
        }
    };

    Optional<String> read(String account);

    /** Tells whether the secret is now kept. */
    boolean write(String account, String secret);

    void delete(String account);

    /** Whether this machine has one, even if it is locked. */
    default boolean exists() {
        return true;
    }
}
