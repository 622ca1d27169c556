//! Building C programs against the shared library that cargo has just built.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::OnceLock;
use std::{env, fs};

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// This platform's setting in `packaging/platforms.mk`, or nothing.
pub fn platform(key: &str) -> &'static str {
    let family = if cfg!(any(windows, target_os = "macos")) { env::consts::OS } else { "linux" };
    let start = format!("{family}.{key} = ");
    let mut lines = include_str!("../../packaging/platforms.mk").lines();
    lines.find_map(|line| line.strip_prefix(&start)).unwrap_or_default()
}

/// The files in a folder of the project with this extension, in order of name.
pub fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let mut paths: Vec<_> =
        entries.filter(|path| path.extension().is_some_and(|e| e == extension)).collect();
    paths.sort();
    paths
}

/// A folder for this test program's output, with the library in it.
pub fn scratch() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| {
        let program = env::current_exe().unwrap();
        let mut folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(program.file_name().unwrap());
        // cargo-nextest runs each test in a process of its own, at the same time.
        folder.extend(env::var_os("NEXTEST").map(|_| std::process::id().to_string()));
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).unwrap();
        for name in [platform("library"), platform("import_library")] {
            if !name.is_empty() {
                fs::copy(program.with_file_name(name), folder.join(name)).unwrap();
            }
        }
        folder
    })
}

pub fn compiler() -> Command {
    let mut build = cc::Build::new();
    build.cargo_metadata(false).host(env!("KNUM_TARGET")).target(env!("KNUM_TARGET"));
    build
        .opt_level(1)
        .debug(true)
        .std("c99")
        .warnings(true)
        .warnings_into_errors(true)
        .flag("-pedantic");
    build.includes(
        ["include", "examples/calc", "c-tests/support"].map(|folder| root().join(folder)),
    );
    build.get_compiler().to_command()
}

/// Runs a command that must succeed, and returns what it printed.
pub fn succeed(command: &mut Command) -> String {
    let Output { status, stdout, stderr } = command.output().unwrap();
    let [stdout, stderr] =
        [stdout, stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    assert!(status.success(), "{}: {status}\n{stdout}{stderr}", command.get_program().display());
    stdout
}

/// Compiles and links sources and objects into a program.
pub fn link(name: &str, inputs: &[PathBuf]) -> PathBuf {
    let program = scratch().join(format!("{name}{}", platform("program")));
    let mut command = compiler();
    command.args(inputs).arg("-o").arg(&program).arg("-L").arg(scratch()).arg("-lknum");
    // Without a soname, macOS records the library's path, and Windows looks beside the program.
    if platform("library").ends_with(".so") {
        // An old-style run path wins over LD_LIBRARY_PATH, where cargo lists an older `cargo build`.
        command.arg(format!("-Wl,--disable-new-dtags,-rpath,{}", scratch().display()));
    }
    succeed(command.args(platform("test_libs").split_whitespace()));
    program
}

/// What `nm` lists of the shared library with this option.
#[cfg(target_os = "linux")]
#[allow(dead_code)]
pub fn dynamic_symbols(option: &str) -> String {
    succeed(Command::new("nm").args(["--dynamic", option]).arg(scratch().join(platform("library"))))
}

/// Starts a program under the command in `KNUM_TEST_WRAPPER`, such as valgrind, if there is one.
pub fn wrapped(program: &Path) -> Command {
    let wrapper = env::var("KNUM_TEST_WRAPPER").unwrap_or_default();
    let mut words = wrapper.split_whitespace().map(Path::new).chain([program]);
    let mut command = Command::new(words.next().unwrap());
    command.args(words).current_dir(root());
    command
}
