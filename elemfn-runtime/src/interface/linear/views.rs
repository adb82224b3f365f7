//! Slices, seen as matrices.

use alloc::borrow::Cow;

/// Where the entries of a matrix lie in a slice. Every entry lies inside it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    /// The rows, then the columns.
    pub(crate) shape: [usize; 2],
    /// The index of entry (0, 0).
    origin: usize,
    /// The steps to the next row and to the next column. A step back is in two's complement.
    strides: [usize; 2],
}

impl Layout {
    #[track_caller]
    pub(crate) fn dense(
        length: usize,
        shape @ [rows, columns]: [usize; 2],
        strides: [usize; 2],
    ) -> Self {
        let fits = rows.checked_mul(columns) == Some(length);
        assert!(fits, "a {rows} × {columns} matrix does not have {length} entries");
        Self { shape, origin: 0, strides }
    }

    #[track_caller]
    pub(crate) fn strided(
        length: usize,
        shape @ [rows, columns]: [usize; 2],
        strides: [usize; 2],
    ) -> Self {
        let reach = |axis: usize| shape[axis].saturating_sub(1).saturating_mul(strides[axis]);
        let fits = rows == 0 || columns == 0 || reach(0).saturating_add(reach(1)) < length;
        assert!(
            fits,
            "a {rows} × {columns} matrix with strides {strides:?} reaches past its {length} entries"
        );
        Self { shape, origin: 0, strides }
    }

    /// Whether two entries share a place. They do if the least steps along the two axes that make
    /// up for each other both stay inside the matrix.
    pub(crate) fn overlaps(&self) -> bool {
        let ([rows, columns], [down, across]) = (self.shape, self.strides);
        match num_integer::gcd(down, across) {
            _ if rows == 0 || columns == 0 => false,
            0 => rows > 1 || columns > 1,
            common => across / common < rows && down / common < columns,
        }
    }

    pub(crate) fn transposed(self) -> Self {
        let ([rows, columns], [down, across]) = (self.shape, self.strides);
        Self { shape: [columns, rows], strides: [across, down], ..self }
    }

    pub(crate) fn reversed(mut self, axis: usize) -> Self {
        let last = self.shape[axis].saturating_sub(1).wrapping_mul(self.strides[axis]);
        self.strides[axis] = self.strides[axis].wrapping_neg();
        Self { origin: self.origin.wrapping_add(last), ..self }
    }

    /// Panics unless this has the shape of `a × b`.
    #[track_caller]
    pub(crate) fn check_product(&self, a: &Self, b: &Self) {
        let ([m, k], [b_rows, n], [c_rows, c_columns]) = (a.shape, b.shape, self.shape);
        assert!(
            (b_rows, c_rows, c_columns) == (k, m, n),
            "the shapes of a matrix product do not fit: {m} × {k} times {b_rows} × {n} into {c_rows} × {c_columns}"
        );
    }

    #[inline]
    pub(crate) fn index(&self, row: usize, column: usize) -> usize {
        let [down, across] = self.strides;
        self.origin.wrapping_add(row.wrapping_mul(down)).wrapping_add(column.wrapping_mul(across))
    }
}

/// A matrix that borrows its entries. The [module](super::matrix) has an example of each method.
#[derive(Debug)]
pub struct Matrix<'a, T> {
    entries: &'a [T],
    pub(super) layout: Layout,
}

impl<T> Clone for Matrix<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Matrix<'_, T> {}

/// A matrix whose borrowed entries are to be written. The [module](super::matrix) has an example of
/// each method.
#[derive(Debug)]
pub struct MatrixMut<'a, T> {
    entries: &'a mut [T],
    pub(super) layout: Layout,
}

/// The methods that both views have.
macro_rules! view {
    (mut $type:ident<$($generics:tt),+>, $slice:ty) => {
        view!($type<$($generics),+>, $slice, true, ", or two entries share a place");
    };
    ($type:ident<$($generics:tt),+>, $slice:ty) => {
        view!($type<$($generics),+>, $slice, false, "");
    };
    ($type:ident<$($generics:tt),+>, $slice:ty, $is_written:literal, $also:literal) => {
        impl<$($generics),+> $type<$($generics),+> {
            /// The entries row by row, as C and NumPy keep them.
            ///
            /// # Panics
            ///
            /// Unless there are just `rows × columns` entries.
            #[track_caller]
            pub fn row_major(entries: $slice, rows: usize, columns: usize) -> Self {
                Self {
                    layout: Layout::dense(entries.len(), [rows, columns], [columns, 1]),
                    entries,
                }
            }

            /// The entries column by column, as Fortran and nalgebra keep them.
            ///
            /// # Panics
            ///
            /// Unless there are just `rows × columns` entries.
            #[track_caller]
            pub fn column_major(entries: $slice, rows: usize, columns: usize) -> Self {
                Self { layout: Layout::dense(entries.len(), [rows, columns], [1, rows]), entries }
            }

            /// The matrix whose entry `(i, j)` is `entries[i × row_stride + j × column_stride]`. For a
            /// negative stride, give its size and then reverse the rows or the columns.
            ///
            /// # Panics
            ///
            #[doc = concat!("If an entry lies past the slice", $also, ".")]
            #[track_caller]
            pub fn strided(
                entries: $slice,
                rows: usize,
                columns: usize,
                row_stride: usize,
                column_stride: usize,
            ) -> Self {
                let layout =
                    Layout::strided(entries.len(), [rows, columns], [row_stride, column_stride]);
                let strides = [row_stride, column_stride];
                assert!(
                    !($is_written && layout.overlaps()),
                    "with strides {strides:?}, entries of a {rows} × {columns} result share a place"
                );
                Self { entries, layout }
            }

            /// The number of rows.
            pub fn rows(&self) -> usize {
                self.layout.shape[0]
            }

            /// The number of columns.
            pub fn columns(&self) -> usize {
                self.layout.shape[1]
            }

            /// The same entries, with rows and columns exchanged.
            #[must_use]
            pub fn transposed(self) -> Self {
                Self { layout: self.layout.transposed(), ..self }
            }

            /// The same entries, with the last row first.
            #[must_use]
            pub fn reversed_rows(self) -> Self {
                Self { layout: self.layout.reversed(0), ..self }
            }

            /// The same entries, with the last column first.
            #[must_use]
            pub fn reversed_columns(self) -> Self {
                Self { layout: self.layout.reversed(1), ..self }
            }
        }
    };
}
pub(crate) use view;

view!(Matrix<'a, T>, &'a [T]);
view!(mut MatrixMut<'a, T>, &'a mut [T]);

impl<T> MatrixMut<'_, T> {
    pub(crate) fn set(&mut self, row: usize, column: usize, entry: T) {
        self.entries[self.layout.index(row, column)] = entry;
    }

    /// Panics unless this has the shape of `a × b`.
    #[track_caller]
    pub(crate) fn check_product(&self, a: &Matrix<T>, b: &Matrix<T>) {
        self.layout.check_product(&a.layout, &b.layout);
    }
}

impl<'a, T: Copy> Matrix<'a, T> {
    /// One row, which is copied unless its entries are side by side.
    pub(crate) fn row(&self, row: usize) -> Cow<'a, [T]> {
        match (self.columns(), self.layout.strides[1]) {
            (count @ 1.., 1) => self.entries[self.layout.index(row, 0)..][..count].into(),
            (count, _) => {
                (0..count).map(|column| self.entries[self.layout.index(row, column)]).collect()
            }
        }
    }
}
