//! Each method's name, parameters and result.

use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::*;

/// A request, as a type.
pub trait Method: 'static {
    const NAME: &'static str;
    type Params: Serialize + DeserializeOwned + JsonSchema + Send;
    type Result: Serialize + DeserializeOwned + JsonSchema + Clone + Send;
}

/// Calls the macro that it is given with the table of all requests.
macro_rules! with_methods {
    ($then:ident) => {
        $then! {
            /// Loads a surface, or whatever else the source holds, and keeps it under its id.
            LoadSurface = "surface/load", Source => ShapeInfo;
            /// Loads a curve. From a file that has both faces and lines, it takes the lines.
            LoadCurve = "curve/load", Source => ShapeInfo;
            /// Describes a loaded shape.
            Info = "surface/info", IdParams => ShapeInfo;
            /// Gives a loaded shape's arrays.
            GetGeometry = "surface/geometry", GeometryParams => Geometry;
            /// Gives the planes, cylinders, cones, spheres and tori of a loaded surface.
            GetFaces = "surface/faces", IdParams => FaceList;
            /// Forgets a shape and the work done on it.
            Unload = "surface/unload", IdParams => ();
            /// Moves vertices. The result is a new shape, whose queries start from the work done on the old one.
            Edit = "surface/edit", EditParams => ShapeInfo;
            /// Makes the barycentric subdivision, as a new shape.
            Subdivide = "surface/subdivide", SubdivideParams => ShapeInfo;
            /// Narrows the interval to a tolerance.
            Compute = "distance/compute", ComputeParams => Outcome;
            /// Decides whether the distance is at most epsilon.
            Decide = "distance/decide", DecideParams => Outcome;
            /// Halves the gap that is known now.
            Refine = "distance/refine", RefineParams => Outcome;
            /// Lists what changed, and proves that nothing else did.
            GetChanges = "distance/changes", ChangesParams => ChangeList;
            /// Lists the parts that a model names, or else its bodies.
            GetParts = "model/parts", PartsParams => PartList;
            /// Says of each part whether it is the same, moved, changed, added or removed.
            DiffModels = "model/diff", ModelDiffParams => ModelDiff;
            /// Gives both shapes and their changes, ready to draw.
            GetChangePicture = "changes/picture", ChangesParams => ChangePicture;
            /// Gives the parts of both models, and the changes of each, ready to draw.
            GetModelPicture = "model/picture", ModelDiffParams => ModelPicture;
            /// Draws both shapes and their changes as a PNG.
            GetImage = "changes/image", ImageParams => Image;
            /// Gives hints on why a distance that has been computed is large.
            Explain = "distance/explain", ExplainParams => Explanation;
            /// Gives the proof of the bounds so far: the best Fréchet map, or covers for the other metrics.
            GetCertificate = "distance/certificate", MapParams => AnyCertificate;
            /// Gives the proof that the list of changes is complete.
            GetChangeCertificate = "changes/certificate", ChangesParams => CoverCertificate;
            /// Gives each vertex's partner and the distance to it.
            GetField = "distance/field", MapParams => Field;
            /// Estimates the mean Hausdorff distance and its root mean square, by area.
            GetMean = "distance/mean", MeanParams => Estimates;
            /// Gives both operands ready to draw, each vertex with its distance.
            GetPicture = "distance/picture", MapParams => Picture;
            /// Lists the free-space graph at one epsilon.
            Inspect = "freeSpace/inspect", InspectParams => FreeSpace;
            /// Asks for `bounds/improved` notifications, now and after each save of a file among the operands.
            Subscribe = "bounds/subscribe", ComputeParams => String;
            /// Ends a subscription. False if this connection has none with the id.
            Unsubscribe = "bounds/unsubscribe", UnsubscribeParams => bool;
            /// Asks for `changes/improved` notifications, now and after each save of a file among the operands.
            SubscribeChanges = "changes/subscribe", ChangesParams => String;
            /// Ends a subscription to changes. False if this connection has none with the id.
            UnsubscribeChanges = "changes/unsubscribe", UnsubscribeParams => bool;
            /// Asks for `model/improved` notifications, as parts are settled and after each save of a file.
            SubscribeModel = "model/subscribe", ModelDiffParams => String;
            /// Ends a subscription to a model. False if this connection has none with the id.
            UnsubscribeModel = "model/unsubscribe", UnsubscribeParams => bool;
            /// Says what the daemon holds and does.
            GetStatus = "daemon/status", NoParams => DaemonStatus;
            /// Names the release, the protocol's version and the limits. Optional.
            Initialize = "initialize", InitializeParams => InitializeResult;
            /// Ends this connection's work. Later requests on it are refused.
            Shutdown = "shutdown", NoParams => ();
            /// Gives the OpenRPC document.
            Discover = "rpc.discover", NoParams => serde_json::Value;
        }
    };
}
pub(crate) use with_methods;

macro_rules! declare {
    ($($(#[doc = $doc:literal])* $method:ident = $name:literal, $params:ty => $result:ty;)*) => {
        $(
            $(#[doc = $doc])*
            pub struct $method;

            impl Method for $method {
                const NAME: &'static str = $name;
                type Params = $params;
                type Result = $result;
            }
        )*

        pub const NAMES: [&str; [$($name),*].len()] = [$($name),*];
    };
}
with_methods!(declare);

pub const CANCEL: &str = "$/cancelRequest";
pub const EXIT: &str = "exit";
pub const PROGRESS: &str = "$/progress";
pub const IMPROVED: &str = "bounds/improved";
pub const CHANGES_IMPROVED: &str = "changes/improved";
pub const MODEL_IMPROVED: &str = "model/improved";
