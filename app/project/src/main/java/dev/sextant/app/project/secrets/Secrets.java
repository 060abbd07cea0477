package dev.sextant.app.project.secrets;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The secrets of a user. One that the keychain does not take lasts until exit. Any thread but the UI's may ask. */
public final class Secrets {
    private final Keychain keychain;
    private final Map<Key, String> known = new ConcurrentHashMap<>();
    private final Map<Key, Kept> fleeting = new ConcurrentHashMap<>();
    private final Redactor redactor;
    private final Optional<Secrets> under;

    /**
     * Names a secret. Each environment has its own, so that the token for one server is never sent to another.
     *
     * @param workspaceKey the workspace's folder; empty outside any
     */
    public record Key(String workspaceKey, String environment, String name) {
        String account() {
            return name + " in " + environment + (workspaceKey.isEmpty() ? "" : " of " + workspaceKey);
        }
    }

    /** Where a secret is. */
    public enum Kept {
        IN_KEYCHAIN,
        UNTIL_EXIT,
        /** Until exit, since the keychain refused it. No older value can be read there. */
        REFUSED,
        /** Until exit, since the keychain refused it, and refused to delete the older value too. */
        REFUSED_WITH_OLD_VALUE,
        NOWHERE
    }

    public Secrets(Keychain keychain) {
        this(keychain, new Redactor(), Optional.empty());
    }

    private Secrets(Keychain keychain, Redactor redactor, Optional<Secrets> under) {
        this.keychain = new SplittingKeychain(keychain);
        this.redactor = redactor;
        this.under = under;
    }

    /** Secrets that see these, but whose own changes stay in memory and apart. */
    public Secrets fork() {
        return new Secrets(Keychain.NONE, redactor, Optional.of(this));
    }

    /** It knows every secret that has passed through here. */
    public Redactor redactor() {
        return redactor;
    }

    public Optional<String> get(Key key) {
        Optional<String> value = Optional.ofNullable(known.get(key)).or(() -> keychain.read(key.account()));
        value.ifPresent(found -> {
            known.putIfAbsent(key, found);
            redactor.add(found, key.name());
        });
        return value.or(() -> under.flatMap(shared -> shared.get(key)));
    }

    public Kept where(Key key) {
        return get(key).isEmpty() ? Kept.NOWHERE : fleeting.getOrDefault(key, Kept.IN_KEYCHAIN);
    }

    /** Keeps a secret until exit. This alone does not block. */
    public void hold(Key key, String value) {
        redactor.add(value, key.name());
        known.put(key, value);
        fleeting.put(key, Kept.UNTIL_EXIT);
    }

    /** Keeps a secret in the keychain, or failing that until exit. An older value must then not come back in its place. */
    public Kept put(Key key, String value) {
        hold(key, value);
        if (keychain.write(key.account(), value) || keychain.read(key.account()).equals(Optional.of(value))) {
            fleeting.remove(key);
        } else if (keychain.exists()) {
            keychain.delete(key.account());
            boolean stale = keychain.read(key.account()).isPresent();
            fleeting.put(key, stale ? Kept.REFUSED_WITH_OLD_VALUE : Kept.REFUSED);
        }
        return fleeting.getOrDefault(key, Kept.IN_KEYCHAIN);
    }

    /** Gives each key the secret of its source, kept as well as that is. All are read first, so two may change places. */
    public void copy(Map<Key, Key> sources) {
        Map<Key, String> values = new HashMap<>();
        sources.forEach((to, from) -> get(from).ifPresent(value -> values.put(to, value)));
        Set<Key> held = Set.copyOf(fleeting.keySet());
        values.forEach((to, value) -> {
            if (held.contains(sources.get(to))) {
                hold(to, value);
                keychain.delete(to.account());
            } else {
                put(to, value);
            }
        });
    }

    public void remove(Key key) {
        known.remove(key);
        fleeting.remove(key);
        keychain.delete(key.account());
    }
}
