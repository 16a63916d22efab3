//! Windows' users, each written as its security identifier (SID), such as `S-1-5-21-…-1001`.

use std::ffi::c_void;
use std::io;
use std::os::windows::io::{AsRawHandle, BorrowedHandle, FromRawHandle, OwnedHandle};
use std::ptr::null_mut;

use windows_sys::Win32::Foundation::{ERROR_SUCCESS, LocalFree};
use windows_sys::Win32::Security::Authorization::{
    ConvertSidToStringSidW, ConvertStringSecurityDescriptorToSecurityDescriptorW, GetSecurityInfo, SDDL_REVISION_1,
    SE_KERNEL_OBJECT,
};
use windows_sys::Win32::Security::{
    GetTokenInformation, OWNER_SECURITY_INFORMATION, PSID, SECURITY_ATTRIBUTES, SECURITY_MAX_SID_SIZE, TOKEN_QUERY,
    TOKEN_USER, TokenUser,
};
use windows_sys::Win32::System::Threading::{GetCurrentProcess, OpenProcessToken};
use windows_sys::core::BOOL;

/// Memory that the system has allocated for an answer, or null.
struct Allocation(*mut c_void);

impl Drop for Allocation {
    fn drop(&mut self) {
        // SAFETY: every function that fills one asks for `LocalFree`, which also takes null.
        unsafe { LocalFree(self.0) };
    }
}

fn checked(succeeded: BOOL) -> io::Result<()> {
    if succeeded == 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

/// The user that this process runs as.
pub(super) fn this_user() -> io::Result<String> {
    const BYTES: usize = size_of::<TOKEN_USER>() + SECURITY_MAX_SID_SIZE as usize;
    let (mut token, mut answer, mut length) = (null_mut(), [0_u64; BYTES.div_ceil(8)], 0);
    // SAFETY: the token is ours once it is opened. `answer` has room and alignment for a `TOKEN_USER` and for the SID
    // that it points to.
    unsafe {
        checked(OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &mut token))?;
        let (token, answer) = (OwnedHandle::from_raw_handle(token), answer.as_mut_ptr());
        checked(GetTokenInformation(token.as_raw_handle(), TokenUser, answer.cast(), BYTES as u32, &mut length))?;
        written((*answer.cast::<TOKEN_USER>()).User.Sid)
    }
}

/// The pipe's owner. Only an administrator can make a pipe in another user's name.
pub(super) fn owner_of(pipe: BorrowedHandle) -> io::Result<String> {
    let (mut owner, mut descriptor, unwanted) = (null_mut(), Allocation(null_mut()), null_mut());
    // SAFETY: the handle is open, and `owner` points into `descriptor`, which outlives its use.
    unsafe {
        let (pipe, kind, part) = (pipe.as_raw_handle(), SE_KERNEL_OBJECT, OWNER_SECURITY_INFORMATION);
        match GetSecurityInfo(pipe, kind, part, &mut owner, null_mut(), unwanted, unwanted, &mut descriptor.0) {
            ERROR_SUCCESS if owner.is_null() => Ok("nobody".to_owned()),
            ERROR_SUCCESS => written(owner),
            code => Err(io::Error::from_raw_os_error(code as i32)),
        }
    }
}

/// Lends `create` the attributes of an object that `user` owns, and that nobody else may open.
pub(super) fn for_only<T>(user: &str, create: impl FnOnce(&mut SECURITY_ATTRIBUTES) -> io::Result<T>) -> io::Result<T> {
    // The owner is named, or an elevated process would give the pipe to the administrators' group.
    // The access list inherits nothing (P), and has one entry, which allows (A) everything (GA).
    let text: Vec<u16> = format!("O:{user}D:P(A;;GA;;;{user})\0").encode_utf16().collect();
    let mut descriptor = Allocation(null_mut());
    // SAFETY: the text ends in a zero.
    checked(unsafe {
        ConvertStringSecurityDescriptorToSecurityDescriptorW(
            text.as_ptr(),
            SDDL_REVISION_1,
            &mut descriptor.0,
            null_mut(),
        )
    })?;
    let length = size_of::<SECURITY_ATTRIBUTES>() as u32;
    create(&mut SECURITY_ATTRIBUTES { nLength: length, lpSecurityDescriptor: descriptor.0, bInheritHandle: 0 })
}

/// # Safety
/// `sid` points to a valid SID.
unsafe fn written(sid: PSID) -> io::Result<String> {
    let mut text = null_mut();
    // SAFETY: on success, `text` points to characters that end in a zero.
    unsafe {
        checked(ConvertSidToStringSidW(sid, &mut text))?;
        let _freed_afterwards = Allocation(text.cast());
        let characters: Vec<u16> = (0..).map(|at| *text.add(at)).take_while(|&character| character != 0).collect();
        Ok(String::from_utf16_lossy(&characters))
    }
}
