-- How far the chain has been read. It changes in one transaction with what was read.
CREATE TABLE IF NOT EXISTS position (id INTEGER PRIMARY KEY CHECK (id = 1), json TEXT NOT NULL);

CREATE TABLE IF NOT EXISTS categories (
  id INTEGER PRIMARY KEY, parent INTEGER NOT NULL, hidden INTEGER NOT NULL, nsfw INTEGER NOT NULL
);
CREATE INDEX IF NOT EXISTS categories_by_parent ON categories (parent);
CREATE INDEX IF NOT EXISTS hidden_categories ON categories (id) WHERE hidden;
CREATE INDEX IF NOT EXISTS nsfw_categories ON categories (id) WHERE nsfw;

CREATE TABLE IF NOT EXISTS threads (
  id INTEGER PRIMARY KEY, category INTEGER NOT NULL, community INTEGER NOT NULL, listed INTEGER NOT NULL, nsfw INTEGER NOT NULL
);

-- A title is found with the post that opens its thread.
CREATE TABLE IF NOT EXISTS titles (post INTEGER PRIMARY KEY, words TEXT NOT NULL);

-- version is the number of the present text, or 0 once that is erased.
CREATE TABLE IF NOT EXISTS posts (
  id INTEGER PRIMARY KEY, thread INTEGER NOT NULL, author TEXT NOT NULL, version INTEGER NOT NULL,
  listed INTEGER NOT NULL, nsfw INTEGER NOT NULL
);

-- A row's id is its post's. With secure-delete, a word that goes is overwritten, not only marked.
-- The author is the word @address, which no text has, so that a search skips others' posts unread.
CREATE VIRTUAL TABLE IF NOT EXISTS words USING fts5 (title, body, author, tokenize = "ascii tokenchars '@'");
INSERT INTO words (words, rank) VALUES ('secure-delete', 1);
