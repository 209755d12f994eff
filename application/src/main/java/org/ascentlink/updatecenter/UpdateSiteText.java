package org.ascentlink.updatecenter;

import org.ascentlink.text.Phrase;

/** What is said about an update center. */
enum UpdateSiteText implements Phrase {
    PURPOSE("Write an update center: updates.xml and the plug-in's modules."),
    FOLDER("Where to write it. An earlier site there is replaced; other files stay."),
    KEYSTORE("Sign with a key from this PKCS12 or JKS file. The password is read from {0}."),
    ALIAS("The key to sign with, if the keystore has several."),
    HELP("Show this help."),
    ERROR("ascentlink: {0}"),
    WRITTEN("Wrote {0}"),
    SIGNED("The modules are signed by {0}. The certificate's SHA-256 fingerprint is {1}."),
    UNSIGNED("This site is unsigned: nothing proves who built its modules."),
    ALIAS_ALONE("--alias needs --keystore"),
    NO_KEYSTORE("{0}: no such keystore"),
    NO_PASSWORD("{0}: put the keystore's password into the environment variable {1}"),
    LOCKED("{0}: the password in {1} is wrong, or this is not a keystore that can be read"),
    NO_KEY("{0} holds no private key"),
    WHICH_KEY("{0}: name one of its keys with --alias: {1}"),
    UNUSABLE_KEY("{0}: cannot sign with the key {1}: {2}"),
    NOT_A_FOLDER("{0} is not a folder"),
    FOREIGN_CATALOG("{0} is not a catalog of Ascent Link alone; move it away or choose another folder"),
    NO_MODULES("{0} holds no modules; build them with mvn -Dquick package"),
    CANNOT_WRITE("cannot write the update center to {0}: {1}");

    private final String english;

    UpdateSiteText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
