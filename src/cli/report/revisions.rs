//! What a page shows of the changes between two revisions.

use serde::Serialize;

use crate::cli::client::Client;
use crate::protocol::methods::GetChangePicture;
use crate::protocol::{ChangeList, ChangePicture, Words};
use crate::workspace::Result;

/// `clients/web/src/changes/model.ts` declares the same.
#[derive(Serialize)]
pub struct Revisions {
    /// One name for a model that is shown by itself.
    pub names: Vec<String>,
    pub words: Words,
    pub warnings: Vec<String>,
    pub picture: ChangePicture,
}

impl Revisions {
    pub async fn gather(client: &Client, names: [String; 2], list: &ChangeList) -> Result<Self> {
        let picture = client.call::<GetChangePicture>(list.as_it_stands()).await?;
        Ok(Self { names: names.into(), words: list.words.clone(), warnings: list.warnings.clone(), picture })
    }
}
