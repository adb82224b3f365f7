//! From a line to the text of each argument.

/// White space, and what editors leave unseen: byte-order marks, zero-width spaces, and Ctrl-Z.
pub fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

/// The arguments of a line, without the quotes that a spreadsheet may have put round them.
///
/// Spaces, a semicolon, `separator`, or a comma before a space or a quote stand between two arguments.
/// Brackets keep theirs together, and so does a sign that stands alone, as in `3 + 4i`. Two separators
/// with nothing between them leave an empty argument, unless the line ends there.
pub fn words(line: &str, separator: Option<char>) -> impl Iterator<Item = &str> + Clone {
    let mut rest = line;
    let separates = move |text: &str| {
        let mut characters = text.chars();
        match characters.next() {
            Some(',') if separator != Some(',') => {
                characters.next().is_none_or(|next| is_space(next) || next == '"' || next == ',')
            }
            first => first.is_some_and(|first| first == ';' || Some(first) == separator),
        }
    };
    core::iter::from_fn(move || {
        rest = rest.trim_start_matches(is_space);
        if rest.char_indices().all(|(at, character)| is_space(character) || separates(&rest[at..]))
        {
            return None;
        }
        let (word, after) = rest.split_at(end_of_word(rest, separates));
        rest = after.trim_start_matches(is_space);
        if separates(rest) || word.ends_with('"') && rest.starts_with(',') {
            rest = rest.strip_prefix(|_| true).unwrap_or(rest);
        }
        Some(
            word.strip_prefix('"')
                .and_then(|inner| inner.strip_suffix('"'))
                .map_or(word, |inner| inner.trim_matches(is_space)),
        )
    })
}

fn end_of_word(text: &str, separates: impl Fn(&str) -> bool) -> usize {
    // What is in quotes stays together too.
    let quoted = text.strip_prefix('"').and_then(|inner| inner.find('"'));
    let (mut depth, mut joined_to) = (0_u32, quoted.map_or(0, |at| at + 2));
    for (at, character) in text.char_indices() {
        match character {
            _ if at < joined_to => {}
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ if depth > 0 => {}
            _ if separates(&text[at..]) => return at,
            ',' if at == joined_to && quoted.is_some() => return at,
            _ if is_space(character) => match lone_sign(&text[at..]) {
                Some(length) => joined_to = at + length,
                None => return at,
            },
            _ => {}
        }
    }
    text.len()
}

/// The length of a sign with spaces on both sides, if the text starts with one.
fn lone_sign(text: &str) -> Option<usize> {
    let text_after = text.trim_start_matches(is_space);
    let after = text_after.strip_prefix("+/-").or(text_after.strip_prefix(['+', '-', '−']))?;
    after.starts_with(is_space).then(|| text.len() - after.trim_start_matches(is_space).len())
}
