package forum

// awaitsImport is published as true by "gnoforum deploy -import". The forum
// then stays closed until Import has taken the last line of an export.
const awaitsImport = false
