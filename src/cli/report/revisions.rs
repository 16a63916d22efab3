//! What a page shows of the changes between two revisions.

use serde::Serialize;

use crate::cli::client::Client;
use crate::protocol::methods::{GetChangePicture, GetModelPicture};
use crate::protocol::{ChangeList, ChangesParams, DrawnList, ModelDiffParams, ModelPicture, Words};
use crate::workspace::Result;

/// `clients/web/src/changes/model.ts` declares the same.
#[derive(Serialize)]
pub struct Revisions {
    /// One name for a model that is shown by itself.
    names: Vec<String>,
    warnings: Vec<String>,
    #[serde(flatten)]
    drawn: Drawn,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Drawn {
    List(Box<DrawnList>),
    Assembly(Box<ModelPicture>),
}

impl Revisions {
    pub async fn of_list(client: &Client, names: [String; 2], list: &ChangeList) -> Result<Self> {
        let drawn = drawn(client, list.as_it_stands(), list.words.clone()).await?;
        Ok(Self { names: names.into(), warnings: list.warnings.clone(), drawn })
    }

    pub async fn of_parts(
        client: &Client,
        names: [String; 2],
        params: ModelDiffParams,
        warnings: &[String],
    ) -> Result<Self> {
        let drawn = Drawn::Assembly(client.call::<GetModelPicture>(params).await?.into());
        Ok(Self { names: names.into(), warnings: warnings.to_vec(), drawn })
    }

    /// A model that `params` holds against itself.
    pub async fn of_one(client: &Client, name: String, params: ChangesParams, conclusion: String) -> Result<Self> {
        let drawn = drawn(client, params, Words { conclusion, ..Words::default() }).await?;
        Ok(Self { names: vec![name], warnings: Vec::new(), drawn })
    }
}

async fn drawn(client: &Client, params: ChangesParams, words: Words) -> Result<Drawn> {
    Ok(Drawn::List(DrawnList { words, picture: client.call::<GetChangePicture>(params).await? }.into()))
}
