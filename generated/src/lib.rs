//! Generated data.
#![no_std]
