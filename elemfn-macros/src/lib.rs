//! Prints plans as code.
