//! What the names of columns mean.

use crate::formats::Unit;

/// Names of columns that count or label the rows.
const LABELS: [&str; 10] = ["#", "id", "idx", "index", "no", "nr", "row", "point", "frame", "seq"];
const TIMES: [&str; 14] = [
    "t",
    "time",
    "timestamp",
    "stamp",
    "date",
    "datetime",
    "epoch",
    "utc",
    "sec",
    "secs",
    "seconds",
    "nsec",
    "nsecs",
    "nanosec",
];
/// Words that make an axis that of something else than a position.
const QUANTITIES: [&str; 43] = [
    "q",
    "quat",
    "quaternion",
    "orientation",
    "rot",
    "rotation",
    "euler",
    "angle",
    "angular",
    "ang",
    "omega",
    "gyro",
    "v",
    "vel",
    "velocity",
    "speed",
    "twist",
    "rate",
    "acc",
    "accel",
    "acceleration",
    "mag",
    "force",
    "torque",
    "bias",
    "n",
    "normal",
    "norm",
    "dir",
    "direction",
    "scale",
    "size",
    "err",
    "error",
    "accuracy",
    "std",
    "sd",
    "sigma",
    "var",
    "cov",
    "covariance",
    "delta",
    "gain",
];
/// Names of such columns that have no axis as a word of its own.
const ATTITUDES: [&str; 20] = [
    "qx", "qy", "qz", "qw", "rx", "ry", "rz", "vx", "vy", "vz", "ax", "ay", "az", "roll", "pitch", "yaw", "heading",
    "bearing", "course", "speed",
];
/// Names of columns that scanners write.
const OF_SCANS: [&str; 9] = ["nx", "ny", "nz", "normal", "red", "green", "blue", "rgb", "intensity"];
/// Words that say that an axis is that of a position.
const POSITIONS: [&str; 11] =
    ["p", "t", "pos", "position", "translation", "trans", "loc", "location", "coord", "coordinate", "point"];
const LONGITUDES: [&str; 7] = ["lon", "lng", "long", "longitude", "longitud", "longitudine", "längengrad"];
const LATITUDES: [&str; 5] = ["lat", "latitude", "latitud", "latitudine", "breitengrad"];
const HEIGHTS: [&str; 7] = ["alt", "altitude", "ele", "elev", "elevation", "height", "höhe"];
/// How many make a degree.
pub(super) const SEMICIRCLES: f64 = 2_147_483_648.0 / 180.0;
/// Units of angles, and how many of each make a degree.
const ANGLES: [(&str, f64); 7] = [
    ("deg", 1.0),
    ("degrees", 1.0),
    ("dd", 1.0),
    ("e7", 1e7),
    ("rad", std::f64::consts::PI / 180.0),
    ("radians", std::f64::consts::PI / 180.0),
    ("semicircles", SEMICIRCLES),
];
/// Names of columns whose value changes where a new line begins.
const PIECES: [&str; 6] = ["shape id", "trip id", "track id", "track fid", "track seg id", "trkseg"];

/// The kind of coordinates that a name belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum System {
    Cartesian,
    Degrees,
    Grid,
    Height,
}

/// A column's name as words in lower case: `shape_pt_lat`, `LatitudeDegrees` and `x (mm)` have three, two and two.
pub(super) struct Name(Vec<String>);

impl Name {
    pub fn new(name: &str) -> Self {
        let letters: Vec<char> = name.chars().take(200).collect();
        let mut spaced = String::new();
        for (k, &letter) in letters.iter().enumerate() {
            let follows = |test: fn(char) -> bool| k > 0 && test(letters[k - 1]);
            let leads_word = letters.get(k + 1).is_some_and(|next| next.is_lowercase());
            if letter.is_uppercase() && (follows(char::is_lowercase) || (follows(char::is_uppercase) && leads_word)) {
                spaced.push(' ');
            }
            spaced.extend(letter.to_lowercase());
        }
        let words = spaced.split(|mark: char| !mark.is_alphanumeric() && mark != '#').filter(|word| !word.is_empty());
        Self(words.flat_map(unfused).map(str::to_owned).collect())
    }

    pub fn is(&self, word: &str) -> bool {
        self.0.first().is_some_and(|first| first == word) && self.0.len() == 1 + usize::from(self.unit().is_some())
    }

    fn has(&self, words: &[&str]) -> bool {
        self.0.iter().any(|word| words.contains(&word.as_str()))
    }

    /// Whether the first word is one of these, or either of two.
    fn is_like(&self, words: &[&str]) -> bool {
        self.0.first().is_some_and(|word| words.contains(&word.as_str())) || (self.0.len() == 2 && self.has(words))
    }

    pub fn is_label(&self) -> bool {
        (self.0.is_empty() || self.is_like(&LABELS)) && self.axis().is_none()
    }

    pub fn is_time(&self) -> bool {
        self.is_like(&TIMES) && self.axis().is_none()
    }

    pub fn is_of_scan(&self) -> bool {
        self.is_like(&OF_SCANS)
    }

    pub fn is_other_quantity(&self) -> bool {
        self.is_like(&ATTITUDES) || self.is_of_scan() || (self.has(&QUANTITIES) && self.has(&["x", "y", "z", "w"]))
    }

    pub fn starts_pieces(&self) -> bool {
        PIECES.contains(&self.0.join(" ").as_str())
    }

    /// The system and the axis, and the other words, which the axes of one position share.
    pub fn axis(&self) -> Option<(System, usize, Vec<&str>)> {
        let meaning = |word: &str| match word {
            "x" | "y" | "z" => Some((System::Cartesian, usize::from(word.as_bytes()[0] - b'x'))),
            "east" | "easting" => Some((System::Grid, 0)),
            "north" | "northing" => Some((System::Grid, 1)),
            _ if LONGITUDES.contains(&word) => Some((System::Degrees, 0)),
            _ if LATITUDES.contains(&word) => Some((System::Degrees, 1)),
            _ => HEIGHTS.contains(&word).then_some((System::Height, 2)),
        };
        let fourth = || Some((self.0.iter().position(|word| word == "w")?, (System::Cartesian, 3)));
        let (at, (system, axis)) =
            self.0.iter().enumerate().find_map(|(at, word)| Some((at, meaning(word)?))).or_else(fourth)?;
        let is_unit =
            |k: usize| k > at && (Unit::named(&self.0[k]).is_some() || ANGLES.iter().any(|it| it.0 == self.0[k]));
        let stem: Vec<&str> =
            (0..self.0.len()).filter(|&k| k != at && !is_unit(k)).map(|k| self.0[k].as_str()).collect();
        // "Latitude (N)" names a hemisphere, and no normal.
        let stem = if system == System::Degrees && matches!(stem[..], ["n" | "e"]) { Vec::new() } else { stem };
        (!stem.iter().any(|word| QUANTITIES.contains(word))).then_some((system, axis, stem))
    }

    /// The unit of length that the name ends in.
    pub fn unit(&self) -> Option<Unit> {
        Unit::named(self.0.iter().skip(1).next_back()?)
    }

    /// The unit of a height, which may stand anywhere in its name, as in `altitude_ft_msl`.
    pub fn height_unit(&self) -> Option<Unit> {
        let kilometres = self.has(&["km"]).then_some(Unit { name: "kilometer", micrometres: 1e9 });
        kilometres.or_else(|| self.0.iter().skip(1).rev().find_map(|word| Unit::named(word)))
    }

    /// Whether the name says that angles count west or south, or is that of a column that does.
    pub fn names_hemisphere(&self) -> bool {
        matches!(self.axis(), Some((System::Degrees, _, stem)) if matches!(stem[..], ["w" | "s"]))
            || ["ns", "ew"].contains(&self.0.concat().as_str())
    }

    /// Garmin's FIT names its angles so, and counts them in semicircles.
    pub fn is_garmin_s(&self) -> bool {
        matches!(self.axis(), Some((System::Degrees, _, stem)) if stem == ["position"])
    }

    /// How many of the column's units make a degree.
    pub fn per_degree(&self) -> f64 {
        ANGLES.iter().find(|(unit, _)| self.has(&[unit])).map_or(1.0, |angle| angle.1)
    }
}

pub(super) fn is_position(stem: &[&str]) -> bool {
    stem.iter().any(|word| POSITIONS.contains(word))
}

/// Takes `tx`, `posx` and `xcoord` apart.
fn unfused(word: &str) -> impl Iterator<Item = &str> {
    let is_stem = |stem: &&str| POSITIONS.contains(stem);
    let leading = word.strip_suffix(['x', 'y', 'z']).filter(is_stem).map(str::len);
    let trailing = word.strip_prefix(['x', 'y', 'z']).filter(|stem| stem.len() > 1 && is_stem(stem)).map(|_| 1);
    let (first, second) = word.split_at(leading.or(trailing).unwrap_or(0));
    [first, second].into_iter().filter(|part| !part.is_empty())
}
