package org.ascentlink.io.terrain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Phrase;
import org.ascentlink.text.Place;

/** What can be wrong, doubtful or assumed in terrain. */
public enum TerrainFault implements Phrase {
    NOT_THERE("there is no such file or folder"),
    UNREADABLE("it cannot be read: {0}"),
    NO_TILES("this folder has no tile: no file named like N43E007.hgt or N43E007.hgt.zip, and no *.tif"),
    TOO_MANY_FILES("this folder has more than {0} files; put the tiles that are needed into a smaller one"),
    NOT_A_TILE(
            "this is neither a GeoTIFF nor an SRTM tile, which is named after its south-west corner, as N43E007.hgt is"),
    HGT_SIZE(
            "the tile is damaged or of another kind: it has {0} bytes, but an SRTM tile has 2884802 (3″) or 25934402 (1″)"),
    ZIP_CONTENT("the zip must hold one .hgt file, and of the same corner as its own name"),
    DAMAGED("the tile is damaged: {0}"),
    CUT_SHORT("it is cut short"),
    TOO_MUCH("its data unpack to more than the tile holds"),
    BAD_DATA("its compressed data cannot be unpacked"),
    BAD_CHECKSUM("its checksum is wrong"),
    BAD_TAG("TIFF tag {0} is missing or makes no sense"),
    TOO_LARGE("the tile has {0} by {1} posts, and at most {2} million are read; cut it into smaller tiles"),
    NOT_PLACED("this TIFF does not say where it lies; a GeoTIFF in latitude and longitude is needed"),
    PROJECTED(
            "the tile is projected, and not in degrees of latitude and longitude; convert it, as with gdalwarp -t_srs EPSG:4326 -r bilinear"),
    ROTATED("the tile's rows do not run east; convert it, as with gdalwarp -t_srs EPSG:4326 -r bilinear"),
    PICTURE("this is a picture or has several bands, and a tile has one band of heights"),
    SHADES(
            "its values have 8 bits and no unit, as in a shaded relief or a mask; if they are heights in metres, convert the tile, as with gdal_translate -ot Int16"),
    SAMPLES(
            "heights of {0} bits in TIFF sample format {1} are not read; convert the tile, as with gdal_translate -ot Float32"),
    COMPRESSION("TIFF compression {0} is not read; convert the tile, as with gdal_translate -co COMPRESS=DEFLATE"),
    UNIT("its heights are in the unit '{0}', and only metres and feet are read"),
    TOO_HIGH(
            "it has a height of {0} m, and no ground is that high; the tile is damaged, or does not state its unit or its no-data value"),
    ALL_VOID("the tile has no height at all; take it away, and its place counts as sea"),
    OTHER_DATUM(
            "{0}: its latitudes and longitudes are taken as WGS 84, though it names another system (EPSG {1}); that may move the ground by hundreds of metres"),
    TWIN("{0} covers the same ground as {1}, and is not used"),
    MISSING_TILE(
            "{0}: within 50 km of {1} there is no terrain in {2}, or in a part of it; that is taken as sea, and hides nothing else"),
    SEA_FLOOR(
            "{0} goes deeper than any dry land, as a sea floor does, so all of it that is below sea level is taken as the sea's surface"),
    WIDE_VOID(
            "{0}: within 50 km of {1} there is a void a kilometre wide or more, at latitude {2}° and longitude {3}°; it is filled from its rim, so a ridge in it hides nothing"),
    UNDERGROUND(
            "{0} is {1} m under the ground, which is {2} m above the sea there and so hides much of its sky; check its height, or give that with height_above: ground"),
    NEEDS_TERRAIN("a height above the ground needs the key terrain"),
    WALKED(
            "The terrain is taken as heights above the sea (EGM96), bilinear between posts, along rays {0}° apart, without refraction. It hides only what is further away."),
    VOIDS("{0}: voids are filled from their neighbours ({1} of {2} posts)");

    private final String english;

    TerrainFault(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }

    InputException in(Path file, Object... arguments) {
        return new InputException(Place.of(file), with(arguments));
    }

    /** As the cause of damage. */
    InputException damages(Path file, Object... arguments) {
        return DAMAGED.in(file, with(arguments));
    }

    static InputException unreadable(Path file, IOException failure) {
        return Files.exists(file)
                ? new InputException(Place.of(file), UNREADABLE.with(failure.toString()), failure)
                : NOT_THERE.in(file);
    }
}
