#!/bin/sh
# Makes these tiles with GDAL 3.6. GeoTiffTest has the same formula. The posts are 0.01° apart, from 10° S 20° W.
set -e
awk 'BEGIN {
  print "ncols 70\nnrows 50\nxllcenter -20\nyllcenter -10.49\ncellsize 0.01\nNODATA_value 7777"
  for (r = 0; r < 50; r++) for (c = 0; c < 70; c++) print (r == 20 && c == 30) ? 7777 : (r * r * 131 + c * c * 17 + r * c * 7) % 3001 - 200
}' > posts.asc
tile() { name=$1; shift; gdal_translate -q -a_srs EPSG:4326 -ot Int16 "$@" posts.asc "$name.tif"; }
tiled="-co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=16"
tile plain -co BLOCKYSIZE=16
tile point -mo AREA_OR_POINT=Point -co COMPRESS=DEFLATE
tile lzw -co COMPRESS=LZW -co BLOCKYSIZE=50
tile lzw-predictor-big-endian -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG $tiled
tile packbits -co COMPRESS=PACKBITS $tiled
tile int32-bigtiff -ot Int32 -co BIGTIFF=YES -co COMPRESS=DEFLATE -co PREDICTOR=2
tile float-predictor -ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 $tiled
tile double -ot Float64 -co COMPRESS=LZW -co PREDICTOR=3 -co BLOCKYSIZE=16
tile feet -a_srs EPSG:4269+6360 -co COMPRESS=DEFLATE
tile ellipsoidal -a_srs EPSG:4979 -co COMPRESS=DEFLATE
tile scaled -a_scale 0.5 -a_offset 100 -co COMPRESS=DEFLATE
tile west -srcwin 0 0 35 4
tile east -srcwin 35 0 35 4
tile tokyo -srcwin 0 0 4 4 -a_srs EPSG:4301
tile projected -srcwin 0 0 4 4 -a_srs EPSG:32627
tile picture -srcwin 0 0 4 4 -b 1 -b 1 -b 1
tile shaded -srcwin 0 0 35 4 -ot Byte -a_nodata none
tile zstd -srcwin 0 0 4 4 -co COMPRESS=ZSTD
tile unplaced -srcwin 0 0 4 4 -co PROFILE=BASELINE
rm -f posts.asc ./*.aux.xml
