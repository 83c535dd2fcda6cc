// Comforts on top of pages that work without them.
import "./copy.js";
import "./double-clicks.js";
import "./in-place.js";
import "./keep-place.js";
import "./selection.js";
