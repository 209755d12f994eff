package org.ascentlink.chart.map;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/** A place on the Earth, in radians: geodetic latitude, and longitude east of Greenwich from −π to π. */
public record LatLon(double latitude, double longitude) {
    static LatLon of(GeodeticPoint point) {
        return new LatLon(point.getLatitude(), point.getLongitude());
    }

    public static LatLon of(Vector3D vertical) {
        return new LatLon(vertical.getDelta(), vertical.getAlpha());
    }

    /** The local vertical, in Earth-fixed axes. */
    Vector3D vertical() {
        return new Vector3D(longitude, latitude);
    }
}
