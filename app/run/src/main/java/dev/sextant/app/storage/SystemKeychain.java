package dev.sextant.app.storage;

import com.github.javakeyring.BackendNotSupportedException;
import com.github.javakeyring.Keyring;
import com.github.javakeyring.PasswordAccessException;
import dev.sextant.app.project.secrets.Keychain;
import dev.sextant.app.project.threads.DaemonThreads;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The Secret Service or KWallet, the macOS keychain, or the Windows credential store. It is sought on first use. */
public final class SystemKeychain implements Keychain {
    private static final String SERVICE = "Sextant";

    private @Nullable Keyring keyring;
    private boolean sought;

    @Override
    public synchronized Optional<String> read(String account) {
        return attempt(ring -> ring.getPassword(SERVICE, account)).filter(secret -> !secret.isEmpty());
    }

    /** Read back, since the library does not report every failure. */
    @Override
    public synchronized boolean write(String account, String secret) {
        return attempt(ring -> {
                    ring.setPassword(SERVICE, account, secret);
                    return ring.getPassword(SERVICE, account);
                })
                .filter(secret::equals)
                .isPresent();
    }

    @Override
    public synchronized void delete(String account) {
        attempt(ring -> {
            ring.deletePassword(SERVICE, account);
            return account;
        });
    }

    @Override
    public synchronized boolean exists() {
        return attempt(ring -> SERVICE).isPresent();
    }

    private interface KeychainCall {
        @Nullable
        String on(Keyring ring) throws PasswordAccessException;
    }

    /** On a thread of its own: the caller's may be interrupted, and the library would take that for a missing keychain. */
    private Optional<String> attempt(KeychainCall step) {
        return CompletableFuture.supplyAsync(() -> perform(step), work -> DaemonThreads.start("sextant-keychain", work))
                .join();
    }

    /** The library throws alike for a missing entry, a locked keychain and a missing one, each in several ways. */
    private Optional<String> perform(KeychainCall step) {
        try {
            if (!sought) {
                sought = true;
                keyring = Keyring.create();
            }
            return Optional.ofNullable(keyring == null ? null : step.on(keyring));
        } catch (BackendNotSupportedException | PasswordAccessException | RuntimeException | LinkageError e) {
            return Optional.empty();
        }
    }
}
