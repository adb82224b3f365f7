//! Proves plans and tables in exact arithmetic.
