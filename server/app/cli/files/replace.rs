//! Replaces the contents of a file so that an interruption loses nothing.

use std::fs::{self, File, Metadata};
use std::io::{Read, Seek, Write};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result, bail};

/// Two of the paths being rewritten may be links to one file.
static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());

/// Writes a complete copy beside the file and renames it over the file. Symbolic links stay links,
/// and the permissions and the owner are kept.
pub fn replace(path: &Path, old: &[u8], new: &[u8]) -> Result<()> {
    let _turn = ONE_AT_A_TIME.lock().unwrap_or_else(PoisonError::into_inner);
    let metadata = fs::metadata(path)?;
    if !metadata.is_file() {
        bail!("it is not a regular file");
    }
    let path = fs::canonicalize(path)?;
    // A rename would go through even where the file is read-only. Opening it does not.
    let mut file = File::options().read(true).write(true).open(&path)?;
    let mut current = Vec::new();
    file.read_to_end(&mut current)?;
    if current == new {
        return Ok(());
    }
    if current != old {
        bail!("it was changed while plog worked on it");
    }

    let folder = path.parent().context("it is in no folder")?;
    let mut copy = tempfile::Builder::new().prefix(".plog-").suffix(".tmp").tempfile_in(folder)?;
    copy.write_all(new)?;
    let can_stand_in = take_over_identity(copy.as_file(), &metadata);
    copy.as_file().set_permissions(metadata.permissions())?;
    copy.as_file().sync_data()?;
    if can_stand_in {
        drop(file);
        copy.persist(&path).map_err(|error| error.error)?;
    } else if let Err(error) = overwrite(&mut file, new) {
        let (_, kept) = copy.keep()?;
        bail!("{error}; the new text is in {}", kept.display());
    }
    Ok(())
}

/// For a file that a rename would part from its hard links or its owner. The file is never emptied,
/// and the complete copy is there until this is done.
fn overwrite(file: &mut File, bytes: &[u8]) -> std::io::Result<()> {
    file.rewind()?;
    file.write_all(bytes)?;
    file.set_len(bytes.len() as u64)?;
    file.sync_data()
}

/// Whether `copy` can take the original's place unnoticed.
#[cfg(unix)]
fn take_over_identity(copy: &File, original: &Metadata) -> bool {
    use std::os::unix::fs::{MetadataExt, fchown};
    original.nlink() == 1 && fchown(copy, Some(original.uid()), Some(original.gid())).is_ok()
}

#[cfg(not(unix))]
fn take_over_identity(_: &File, _: &Metadata) -> bool {
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_changed_meanwhile_is_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.plog");
        fs::write(&path, "saved by the editor").unwrap();
        assert!(replace(&path, b"as read", b"as fixed").is_err());
        assert_eq!(fs::read(&path).unwrap(), b"saved by the editor");
    }
}
