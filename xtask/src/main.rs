//! Writes the JavaScript bindings of a compiled module, with the `wasm-bindgen` in `Cargo.lock`,
//! and cuts the module into the two parts that the page fetches.

use std::error::Error;
use std::fs;
use std::path::Path;

use walrus::ModuleConfig;
use wasm_bindgen_cli_support::Bindgen;

/// The export that reads files. It is large, and no use to the first picture.
const READER: &str = "readPoints";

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

    let whole = bound.wasm_mut().emit_wasm();
    let folder = Path::new(folder);
    let is_for_reading = |name: &str| name == READER || name == "memory" || name.starts_with("__");
    fs::write(folder.join("core.wasm"), part(&whole, |name| name != READER)?)?;
    fs::write(folder.join("reader.wasm"), part(&whole, is_for_reading)?)?;
    Ok(())
}

/// The module with only some of its exports, and the code that they can reach.
fn part(whole: &[u8], keeps: impl Fn(&str) -> bool) -> Result<Vec<u8>, Box<dyn Error>> {
    let mut module = ModuleConfig::new().generate_producers_section(false).parse(whole)?;
    let others = module.exports.iter().filter(|export| !keeps(&export.name));
    for export in others.map(|export| export.id()).collect::<Vec<_>>() {
        module.exports.delete(export);
    }
    walrus::passes::gc::run(&mut module);
    Ok(module.emit_wasm())
}
