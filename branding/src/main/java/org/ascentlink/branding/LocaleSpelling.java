package org.ascentlink.branding;

import java.util.Locale;
import org.openide.modules.OnStart;

/** Mends {@code --locale zh_CN} for {@code ascentlink64.exe}, which no script stands before. */
@OnStart
public final class LocaleSpelling implements Runnable {

    /** The platform has taken all of it for the language. */
    @Override
    public void run() {
        String language = Locale.getDefault().getLanguage();
        String tag = language.replaceFirst("[.@].*", "").replace('_', '-');
        if (tag.contains("-")) {
            Locale.setDefault(Locale.forLanguageTag(tag));
        }
    }
}
