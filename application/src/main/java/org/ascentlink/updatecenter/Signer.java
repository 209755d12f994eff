package org.ascentlink.updatecenter;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStore.PasswordProtection;
import java.security.KeyStore.PrivateKeyEntry;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;
import jdk.security.jarsigner.JarSignerException;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** Signs NBMs in this process, so that the password reaches no command line and no log. */
record Signer(JarSigner jars, Message statement) {
    static final String PASSWORD = "ASCENTLINK_KEYSTORE_PASSWORD";

    static Signer open(Path keystore, @Nullable String alias, @Nullable String password) throws Refusal {
        String name = keystore.toString();
        if (!Files.isRegularFile(keystore)) {
            throw new Refusal(UpdateSiteText.NO_KEYSTORE.with(name));
        }
        if (password == null) {
            throw new Refusal(UpdateSiteText.NO_PASSWORD.with(name, PASSWORD));
        }
        KeyStore store;
        String key;
        try {
            store = KeyStore.getInstance(keystore.toFile(), password.toCharArray());
            key = chooseKey(store, name, alias);
        } catch (IOException | GeneralSecurityException unreadable) {
            throw new Refusal(UpdateSiteText.LOCKED.with(name, PASSWORD));
        }
        try {
            return of((PrivateKeyEntry) store.getEntry(key, new PasswordProtection(password.toCharArray())));
        } catch (GeneralSecurityException | IllegalArgumentException unusable) {
            throw new Refusal(UpdateSiteText.UNUSABLE_KEY.with(name, key, String.valueOf(unusable.getMessage())));
        }
    }

    private static String chooseKey(KeyStore store, String name, @Nullable String alias)
            throws GeneralSecurityException, Refusal {
        List<String> keys = new ArrayList<>();
        for (String each : Collections.list(store.aliases())) {
            if (store.entryInstanceOf(each, PrivateKeyEntry.class)) {
                keys.add(each);
            }
        }
        if (keys.isEmpty()) {
            throw new Refusal(UpdateSiteText.NO_KEY.with(name));
        }
        if (alias == null ? keys.size() > 1 : !store.entryInstanceOf(alias, PrivateKeyEntry.class)) {
            throw new Refusal(UpdateSiteText.WHICH_KEY.with(name, keys));
        }
        return alias == null ? keys.get(0) : alias;
    }

    private static Signer of(PrivateKeyEntry key) throws GeneralSecurityException {
        X509Certificate certificate = (X509Certificate) key.getCertificate();
        certificate.checkValidity();
        byte[] fingerprint = MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded());
        return new Signer(
                new JarSigner.Builder(key).build(),
                UpdateSiteText.SIGNED.with(
                        certificate.getSubjectX500Principal().toString(),
                        HexFormat.ofDelimiter(":").withUpperCase().formatHex(fingerprint)));
    }

    void sign(Path nbm, Path signed) throws IOException {
        try (ZipFile in = new ZipFile(nbm.toFile());
                OutputStream out = Files.newOutputStream(signed)) {
            jars.sign(in, out);
        } catch (JarSignerException failure) {
            throw new IOException(String.valueOf(failure.getCause()), failure);
        }
    }
}
