//! The tree of an HTML or XML text. One lenient tokenizer serves for both.

use html5gum::{DefaultEmitter, State, Token, Tokenizer};

/// Deeper elements join their parent.
const DEEPEST: usize = 100;
const VOID: [&str; 9] = ["br", "hr", "img", "input", "meta", "link", "wbr", "base", "area"];

#[derive(Default)]
pub struct Element {
    /// In lower case, and without a namespace.
    pub name: String,
    pub attributes: Vec<(String, String)>,
    pub children: Vec<Node>,
    /// Where it starts in the text.
    pub offset: usize,
}

pub enum Node {
    Element(Element),
    /// Some text, and where it starts.
    Text(String, usize),
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

fn local(name: &[u8]) -> String {
    text(name.rsplit(|&byte| byte == b':').next().unwrap_or(name))
}

/// Closes the open elements, down to this many.
fn close(open: &mut Vec<Element>, count: usize) {
    while open.len() > count
        && let Some(done) = open.pop()
        && let Some(parent) = open.last_mut()
    {
        parent.children.push(Node::Element(done));
    }
}

/// HTML lets the start of a cell or a row end the one before.
fn implied_end(open: &[Element], name: &str) -> Option<usize> {
    let (ends, stops): (&[&str], &[&str]) = match name {
        "td" | "th" => (&["td", "th"], &["tr", "table"]),
        "tr" => (&["tr"], &["table"]),
        _ => return None,
    };
    let at = open.iter().rposition(|e| ends.contains(&&*e.name) || stops.contains(&&*e.name))?;
    ends.contains(&&*open[at].name).then_some(at)
}

impl Element {
    /// A nameless element that holds all of the text.
    pub fn parse(markup: &str) -> Self {
        let mut tokens =
            Tokenizer::new_with_emitter(markup, DefaultEmitter::<usize>::new_with_span());
        let mut open = vec![Self::default()];
        while let Some(Ok(token)) = tokens.next() {
            let (string, offset) = match token {
                Token::StartTag(tag) => {
                    let (name, offset) = (local(&tag.name), tag.span.start);
                    let count = implied_end(&open, &name).unwrap_or(open.len());
                    close(&mut open, count);
                    let is_leaf = tag.self_closing || VOID.contains(&&*name) || count > DEEPEST;
                    if !is_leaf && matches!(&*name, "script" | "style") {
                        tokens.set_state(State::ScriptData);
                    }
                    let attributes =
                        tag.attributes.iter().map(|(k, v)| (local(k), text(v))).collect();
                    open.push(Self { name, attributes, children: Vec::new(), offset });
                    close(&mut open, count + usize::from(!is_leaf));
                    continue;
                }
                Token::EndTag(tag) => {
                    let name = local(&tag.name);
                    let at = open.iter().rposition(|element| element.name == name);
                    at.filter(|&at| at > 0).inspect(|&at| close(&mut open, at));
                    continue;
                }
                Token::String(string) => (text(&string), string.span.start),
                Token::Comment(comment) => match comment.strip_prefix(b"[CDATA[") {
                    Some(data) => {
                        (text(data.strip_suffix(b"]]").unwrap_or(data)), comment.span.start)
                    }
                    None => continue,
                },
                _ => continue,
            };
            let last = open.len() - 1;
            open[last].children.push(Node::Text(string, offset));
        }
        close(&mut open, 1);
        open.swap_remove(0)
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    pub fn elements(&self) -> impl Iterator<Item = &Self> {
        self.children.iter().filter_map(|node| match node {
            Node::Element(element) => Some(element),
            Node::Text(..) => None,
        })
    }

    /// The outermost elements within it that have one of these names.
    pub fn all(&self, names: &[&str]) -> Vec<&Self> {
        let within = |e| -> Vec<&Self> {
            let element: &Self = e;
            if names.contains(&&*element.name) { vec![element] } else { element.all(names) }
        };
        self.elements().flat_map(within).collect()
    }

    /// All the text within it, as one line. A form's field counts with its value.
    pub fn text(&self) -> String {
        let is_field = self.name == "input" && self.attribute("type") != Some("hidden");
        let mut all = self.attribute("value").filter(|_| is_field).unwrap_or("").to_owned();
        for node in &self.children {
            match node {
                Node::Text(text, _) => all += text,
                Node::Element(element) => all += &element.text(),
            }
        }
        all.split_whitespace().collect::<Vec<_>>().join(" ")
    }
}
