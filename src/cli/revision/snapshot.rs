//! All the paths of one commit, and of the commits of its submodules.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, Mutex};

use super::git::Git;
use crate::workspace::{Error, ErrorKind, Result, lock};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    File,
    Link,
    Folder,
}

/// What a snapshot lists.
#[derive(Clone, PartialEq, Eq)]
pub enum Contents {
    /// A tree or a commit, by its hash.
    Tree(String),
    /// The index, at a stage of a merge.
    Index(char),
}

pub struct Snapshot {
    /// It runs at the repository's top.
    git: Git,
    contents: Contents,
    /// The mode and the object of each path that is not a folder.
    entries: BTreeMap<String, (String, String)>,
    /// Those that have been entered, by their paths.
    submodules: Mutex<BTreeMap<String, Result<Arc<Self>>>>,
}

/// What is at a path, in the repository that holds it.
pub struct Entry {
    pub kind: Kind,
    snapshot: Arc<Snapshot>,
    path: String,
}

pub const LINK_MODE: &str = "120000";
pub const SUBMODULE_MODE: &str = "160000";

impl Snapshot {
    /// Each is listed once, however many files a manifest takes from it.
    pub fn of(git: Git, contents: Contents) -> Result<Arc<Self>> {
        static LISTED: Mutex<Vec<Arc<Snapshot>>> = Mutex::new(Vec::new());
        let mut listed = lock(&LISTED);
        if let Some(known) = listed.iter().find(|known| known.git == git && known.contents == contents) {
            return Ok(known.clone());
        }
        let listing = match &contents {
            Contents::Tree(tree) => git.text(&["ls-tree", "--full-tree", "-r", "-z", tree])?,
            Contents::Index(_) => git.text(&["ls-files", "--stage", "-z"])?,
        };
        let entry = |line: &str| {
            let (about, path) = line.split_once('\t')?;
            match (&contents, &about.split(' ').collect::<Vec<_>>()[..]) {
                (Contents::Tree(_), &[mode, _, object]) => Some((mode, object)),
                (Contents::Index(wanted), &[mode, object, stage]) if stage.starts_with(*wanted) => Some((mode, object)),
                _ => None,
            }
            .map(|(mode, object)| (path.to_owned(), (mode.to_owned(), object.to_owned())))
        };
        let entries = listing.split_terminator('\0').filter_map(entry).collect();
        let snapshot = Arc::new(Self { git, contents, entries, submodules: Mutex::default() });
        listed.push(snapshot.clone());
        Ok(snapshot)
    }

    /// What is at a path that has no `.`, `..` or link on the way. The empty path is the top.
    pub fn entry(self: &Arc<Self>, path: &str) -> Result<Option<Entry>> {
        let found = |kind| Ok(Some(Entry { kind, snapshot: self.clone(), path: path.to_owned() }));
        for end in path.match_indices('/').map(|(at, _)| at).chain([path.len()]) {
            match self.entries.get(&path[..end]) {
                Some((mode, commit)) if mode == SUBMODULE_MODE => {
                    return self.submodule(&path[..end], commit)?.entry(path[end..].trim_start_matches('/'));
                }
                Some(_) if end < path.len() => return Ok(None),
                Some((mode, _)) => return found(if mode == LINK_MODE { Kind::Link } else { Kind::File }),
                None => {}
            }
        }
        if path.is_empty() || self.below(path).next().is_some() { found(Kind::Folder) } else { Ok(None) }
    }

    /// The paths in and below a folder, from there.
    fn below(&self, folder: &str) -> impl Iterator<Item = &str> {
        let start = if folder.is_empty() { String::new() } else { format!("{folder}/") };
        self.entries.range(start.clone()..).map_while(move |(path, _)| path.strip_prefix(&start))
    }

    fn submodule(&self, path: &str, commit: &str) -> Result<Arc<Self>> {
        let tree = if let Contents::Tree(tree) = &self.contents { Some(tree.as_str()) } else { None };
        let mut entered = lock(&self.submodules);
        let open = || Self::of(self.git.submodule(tree, path, commit)?, Contents::Tree(commit.to_owned()));
        entered.entry(path.to_owned()).or_insert_with(open).clone()
    }
}

impl Entry {
    /// A file's content, or a link's target.
    pub fn read(&self) -> Result<Vec<u8>> {
        self.content(true).map(Option::unwrap_or_default)
    }

    /// `None` for a file in Git LFS that is not here, unless it is fetched.
    pub fn content(&self, fetches: bool) -> Result<Option<Vec<u8>>> {
        match self.snapshot.entries.get(&self.path) {
            Some((_, object)) => self.snapshot.git.blob(object, &self.path, fetches),
            None => Err(Error::new(ErrorKind::Unreadable, "this is a folder, not a file")),
        }
    }

    /// The symbolic links in and below a folder, from there. Submodules are not entered.
    pub fn links(&self) -> impl Iterator<Item = &str> {
        let mode = |path: &str| &self.snapshot.entries[format!("{}/{path}", self.path).trim_start_matches('/')].0;
        self.snapshot.below(&self.path).filter(move |path| mode(path) == LINK_MODE)
    }

    /// The names in a folder.
    pub fn names(&self) -> BTreeSet<&str> {
        self.snapshot.below(&self.path).filter_map(|path| path.split('/').next()).collect()
    }
}
