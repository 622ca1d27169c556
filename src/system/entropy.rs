//! Random bytes from the system. No descriptor outlives a call, since a host may close any.

/// Returns whether it filled `seed`.
#[cfg(all(any(target_os = "linux", target_os = "android"), not(freestanding)))]
pub fn fill(seed: &mut [u8; 32]) -> bool {
    // The system call itself, which a static program and an old C library have too.
    // SAFETY: the kernel writes at most `len` bytes.
    let by_call = |start: *mut u8, len: usize| unsafe {
        libc::syscall(libc::SYS_getrandom, start, len, 0) as isize
    };
    fill_by(seed, by_call) || fill_from_device(seed)
}

/// For a kernel or a sandbox without `getrandom`.
#[cfg(all(any(target_os = "linux", target_os = "android"), not(freestanding)))]
fn fill_from_device(seed: &mut [u8]) -> bool {
    // SAFETY: the path ends in a NUL, `read` writes at most `len` bytes, and the descriptor is ours.
    unsafe {
        let device = libc::open(c"/dev/urandom".as_ptr(), libc::O_RDONLY | libc::O_CLOEXEC);
        if device < 0 {
            return false;
        }
        let filled = fill_by(seed, |start, len| libc::read(device, start.cast(), len));
        libc::close(device);
        filled
    }
}

/// `read` may give fewer bytes than were asked for, or be interrupted by a signal.
#[cfg(all(any(target_os = "linux", target_os = "android"), not(freestanding)))]
fn fill_by(mut rest: &mut [u8], read: impl Fn(*mut u8, usize) -> isize) -> bool {
    while !rest.is_empty() {
        match read(rest.as_mut_ptr(), rest.len()) {
            count @ 1.. => rest = &mut rest[count as usize..],
            -1 if std::io::Error::last_os_error().raw_os_error() == Some(libc::EINTR) => {}
            _ => return false,
        }
    }
    true
}

/// Returns whether it filled `seed`. There may be no C library, so this asks the kernel itself.
#[cfg(all(any(target_os = "linux", target_os = "android"), freestanding))]
pub fn fill(seed: &mut [u8; 32]) -> bool {
    let (call, start, len) = (libc::SYS_getrandom, seed.as_mut_ptr(), seed.len());
    let count: libc::c_long;
    // SAFETY: the kernel writes at most `len` bytes, and spoils only the registers that are named.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        std::arch::asm!("syscall", inout("rax") call => count, in("rdi") start, in("rsi") len,
            in("rdx") 0, out("rcx") _, out("r11") _, options(nostack));
        #[cfg(target_arch = "x86")]
        std::arch::asm!("int 0x80", inout("eax") call => count, in("ebx") start, in("ecx") len,
            in("edx") 0, options(nostack));
        #[cfg(target_arch = "aarch64")]
        std::arch::asm!("svc 0", in("x8") call, inout("x0") start => count, in("x1") len,
            in("x2") 0, options(nostack));
        #[cfg(not(any(target_arch = "x86_64", target_arch = "x86", target_arch = "aarch64")))]
        {
            count = libc::syscall(call, start, len, 0);
        }
    }
    // Once the kernel has its entropy, so short a request is never cut short.
    count as usize == len
}

/// Returns whether it filled `seed`.
#[cfg(all(unix, not(any(target_os = "linux", target_os = "android"))))]
pub fn fill(seed: &mut [u8; 32]) -> bool {
    // SAFETY: the system writes that many bytes.
    unsafe { libc::getentropy(seed.as_mut_ptr().cast(), seed.len()) == 0 }
}

/// Returns whether it filled `seed`. `getrandom` would import a DLL that Wine 8 lacks.
#[cfg(windows)]
pub fn fill(seed: &mut [u8; 32]) -> bool {
    const USE_SYSTEM_PREFERRED_RNG: u32 = 2;
    #[link(name = "bcrypt")]
    unsafe extern "system" {
        fn BCryptGenRandom(algorithm: *mut u8, bytes: *mut u8, len: u32, flags: u32) -> i32;
    }
    let (algorithm, len) = (std::ptr::null_mut(), seed.len() as u32);
    // SAFETY: the flag stands for an algorithm, and the system writes that many bytes.
    unsafe { BCryptGenRandom(algorithm, seed.as_mut_ptr(), len, USE_SYSTEM_PREFERRED_RNG) >= 0 }
}

/// Returns whether it filled `seed`.
#[cfg(not(any(unix, windows, target_os = "unknown")))]
pub fn fill(seed: &mut [u8; 32]) -> bool {
    getrandom::fill(seed).is_ok()
}

/// A module that imports nothing has no system to ask.
#[cfg(target_os = "unknown")]
pub fn fill(_: &mut [u8; 32]) -> bool {
    false
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    #[test]
    fn the_device_stands_in_for_the_system_call() {
        let mut seeds = [[0; 32]; 2];
        assert!(seeds.iter_mut().all(|seed| fill_from_device(seed)));
        assert_ne!(seeds[0][16..], seeds[1][16..]);
    }
}
