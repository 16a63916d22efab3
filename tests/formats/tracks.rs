//! Longitude and latitude: GPX, KML, tables, pauses, and metres on WGS84. The expected figures are PROJ's.

use frechetd::{Loaded, Metric, Question, ReadOptions, Shape};

use crate::samples::zip;
use crate::{assert_refused, read, read_with, warns};

/// One track with heights.
pub const TRACKS: [&str; 12] = [
    r#"<gpx xmlns="http://www.topografix.com/GPX/1/1"><wpt lat="1" lon="1"/><trk><trkseg>
        <trkpt lat="60" lon="10"><ele>100</ele><extensions><ele>7</ele></extensions></trkpt></trkseg><trkseg>
        <trkpt lat="60" lon="10"><ele>100</ele></trkpt><trkpt lon="10.5" lat="61"><ele> 120 </ele></trkpt></trkseg></trk></gpx>"#,
    r#"<gpx><rte><rtept lat="60" lon="10"><ele>100</ele></rtept><rtept lat="61" lon="10.5"><ele>120</ele></rtept></rte></gpx>"#,
    "<TrainingCenterDatabase><Track><Trackpoint><Time/></Trackpoint><Trackpoint><Position><LatitudeDegrees>60</LatitudeDegrees>
        <LongitudeDegrees>10</LongitudeDegrees></Position><AltitudeMeters>100</AltitudeMeters></Trackpoint><Trackpoint><Position>
        <LatitudeDegrees>61</LatitudeDegrees><LongitudeDegrees>10.5</LongitudeDegrees></Position>
        <AltitudeMeters>120</AltitudeMeters></Trackpoint></Track></TrainingCenterDatabase>",
    "<kml><LookAt><altitudeMode>clampToGround</altitudeMode></LookAt><Point><coordinates>1,1</coordinates></Point><LineString>
        <coordinates>10,60,100\n 10.5, 61, 120</coordinates><altitudeMode>absolute</altitudeMode></LineString></kml>",
    "<kml><gx:MultiTrack><altitudeMode>absolute</altitudeMode><gx:Track><gx:coord>10 60 100</gx:coord><gx:coord/>
        <gx:coord>10.5 61 120</gx:coord></gx:Track></gx:MultiTrack></kml>",
    r#"{"type": "LineString", "coordinates": [[10, 60, 100], [10.5, 61, 120]]}"#,
    "SRID=4326;LINESTRING Z (10 60 100, 10.5 61 120)",
    "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence,elev\n7,60,10,1,100\n7,61,10.5,2,120\n",
    "Time,GPSLatitude,GPSLongitude,Altitude Accuracy,GPSAltitude,Speed\n1,60,10,3,100,5\n2,61,10.5,3,120,5\n",
    "latitudeE7;longitudeE7;AltitudeMeters\n600000000;100000000;100\n610000000;105000000;120\n",
    "location-long,location-lat,height-above-msl\n10,60,100\n10.5,61,120\n",
    "Lat. (°N)\tLong. (°E)\tlat_acc\tlong_acc\talt_m\n60\t10\t0\t0\t100\n61\t10.5\t0\t0\t120\n",
];

fn in_metres(text: &str) -> Loaded {
    read_with(text, "", &ReadOptions::default().with_geographic(true)).unwrap()
}

fn distance(a: &Shape, b: &Shape, metric: Metric) -> f64 {
    frechetd::compare(a, b, &Question::new(metric)).unwrap().interval.lower()
}

#[test]
fn every_spelling_gives_the_same_track() {
    for bytes in TRACKS.map(Vec::from).into_iter().chain([zip(&[("doc.kml", TRACKS[3])])]) {
        let (loaded, text) = (read(&bytes), bytes.escape_ascii());
        assert_eq!(
            loaded.shape.as_curve().unwrap().points().coordinates(),
            [10.0, 60.0, 100.0, 10.5, 61.0, 120.0],
            "{text}"
        );
        assert_eq!(loaded.frame.unwrap().to_string(), "EPSG:4326", "{text}");
    }
}

#[test]
fn heights_that_mean_nothing_are_left_out_with_a_warning() {
    let partial = read(TRACKS[1].replace("<ele>120</ele>", ""));
    let on_the_ground = read(TRACKS[3].replace("absolute", "relativeToGround"));
    for loaded in [partial, on_the_ground] {
        assert!(loaded.shape.dimension() == 2 && warns(&loaded, "heights"));
    }
    assert_refused("<gpx><trk><trkpt lat=\"6O\" lon=\"1\"/></trk></gpx>", "a.gpx", "line 1: expected a coordinate");
}

#[test]
fn angles_and_heights_are_taken_from_the_right_columns() {
    let garmin = read("position_lat,position_long\n536870912,-1073741824\n");
    assert!(garmin.shape.points()[0] == [-90.0, 45.0] && warns(&garmin, "to get degrees"));
    assert!(warns(&read("Latitude,N/S,Longitude,E/W\n37,N,122,W\n"), "must be negative"));
    let with_accelerometer = in_metres("lat,lon,x,y,z\n0,0,0,0,9.8\n");
    assert_eq!(with_accelerometer.shape.points()[0], [6_378_137.0, 0.0, 0.0]);
}

#[test]
fn places_become_geocentric_metres() {
    let texts = [
        "lat,lon,alt\n59.91,10.75,100\n",
        "x,y,lat,lon,Altitude (ft)\n1,2,59.91,10.75,328.0839895013123\n",
        "lat_deg,lon_deg,altitude_km_msl\n59.91,10.75,0.1\n",
        "SRID=32632;POINT Z (597868.3810633715 6642681.51016147 100)",
        "SRID=3857;POINT Z (1196684.5260276909 8379727.581938424 100)",
    ];
    for text in texts {
        let loaded = in_metres(text);
        let expected = [3_149_573.330_929_750_6, 597_965.180_481_943_1, 5_495_543.321_274_022];
        assert!(frechetd::Norm::L2.distance(&loaded.shape.points()[0], &expected) < 1e-5, "{text}");
        assert_eq!(loaded.unit.unwrap().name, "meter");
    }
    for (text, cause) in [
        ("lon,lat\n10,95\n", "no longitude and latitude"),
        ("SRID=27700;POINT (1 2)", "EPSG:27700"),
        ("LINESTRING (0 0, 180 0)", "opposite"),
    ] {
        let refusal = read_with(text, "", &ReadOptions::default().with_geographic(true)).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn long_segments_follow_the_earth() {
    let sparse = in_metres("LINESTRING (10 60, 12 61)").shape;
    let dense = "LINESTRING (10 60, 10.488518697003286 60.252799521309115, 10.984598906658878 60.503764235658835, \
        11.488379475452417 60.75284714578768, 12 61)";
    for metric in [Metric::Hausdorff, Metric::Frechet] {
        assert!(distance(&sparse, &in_metres(dense).shape, metric) < 0.005);
    }
    let [west, east] = ["POINT (179.995 60)", "POINT (-179.995 60)"].map(|text| in_metres(text).shape);
    assert!((distance(&west, &east, Metric::Hausdorff) - 558.000_015).abs() < 1e-3);
}

#[test]
fn a_pause_is_no_part_of_a_track() {
    let point = |x: u32| format!("<trkpt lat=\"0\" lon=\"{x}\"/>");
    let gpx = format!(
        "<gpx><trk><trkseg>{}{}</trkseg><trkseg>{}{}</trkseg></trk></gpx>",
        point(0),
        point(1),
        point(5),
        point(6)
    );
    let table = "track_seg_id,lon,lat\n0,0,0\n0,1,0\n1,5,0\n1,6,0\n";
    let whole = read("LINESTRING (0 0, 6 0)").shape;
    for text in [&gpx, table, "MULTILINESTRING ((0 0, 1 0), (5 0, 6 0))", "v 0 0\nv 1 0\nv 5 0\nv 6 0\nl 1 2\nl 3 4\n"]
    {
        let loaded = read(text);
        let Shape::MultiCurve(curves) = &loaded.shape else { panic!("{text}") };
        assert!(curves.pieces().len() == 2 && warns(&loaded, "2 separate curves"), "{text}");
        assert!((distance(&loaded.shape, &whole, Metric::Hausdorff) - 2.0).abs() < 1e-4);
        assert!((distance(&loaded.shape, &whole, Metric::WeakFrechet) - 5.0).abs() < 1e-4);
        let refusal = frechetd::compare(&loaded.shape, &whole, &Question::new(Metric::Frechet)).unwrap_err();
        assert!(refusal.to_string().contains("join"));
        let joined = read_with(text, "", &ReadOptions::default().with_join(true)).unwrap();
        assert!(distance(&joined.shape, &whole, Metric::Frechet) < 1e-9);
    }
}
