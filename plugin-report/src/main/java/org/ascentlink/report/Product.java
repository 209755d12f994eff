package org.ascentlink.report;

import org.ascentlink.report.page.Resources;

/** What the build knows of the product. */
public final class Product {
    private Product() {}

    public static String version() {
        return Resources.text(Product.class, "version.txt").strip();
    }
}
