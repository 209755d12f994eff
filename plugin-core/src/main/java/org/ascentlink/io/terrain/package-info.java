/** Reads tiles of terrain: SRTM, GeoTIFF, and folders of them. */
@NullMarked
package org.ascentlink.io.terrain;

import org.jspecify.annotations.NullMarked;
