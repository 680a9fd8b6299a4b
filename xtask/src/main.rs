//! Writes the JavaScript bindings of a compiled module, with the `wasm-bindgen` in `Cargo.lock`,
//! and a smaller copy of the module for the page to start with.

use std::error::Error;
use std::path::Path;

use wasm_bindgen_cli_support::Bindgen;

/// How the names start of the exports that the first picture can do without.
const LATER: &[&str] = &["readPoints", "writeFigure", "classroom_", "__wbg_classroom_"];

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [module, folder] = arguments.as_slice() else {
        return Err("usage: xtask MODULE.wasm FOLDER".into());
    };
    let mut bound = Bindgen::new()
        .input_path(module)
        .web(true)?
        .typescript(true)
        // The page compiles the module once and hands it to each worker.
        .omit_default_module_path(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate_output()?;
    bound.emit(folder)?;

    let module = bound.wasm_mut();
    let later = |name: &str| LATER.iter().any(|start| name.starts_with(start));
    let exports = module.exports.iter().filter(|export| later(&export.name));
    for export in exports.map(|export| export.id()).collect::<Vec<_>>() {
        module.exports.delete(export);
    }
    walrus::passes::gc::run(module);
    module.emit_wasm_file(Path::new(folder).join("core.wasm"))?;
    Ok(())
}
