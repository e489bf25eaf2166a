package main

import "gno.land/p/gnoforum/json/v0"

func main() {
	text := json.Object("id", uint64(9007199254740993), "title", `Say "hi"`, "tags", []string{"a", "b"})
	println(string(text))

	members, _ := json.Members(text)
	id, _ := members[0].Value.Uint()
	title, _ := members[1].Value.Text()
	println(id, title)

	_, err := json.Members(`{"id": 1, "id": 2}`)
	println(err.Error())
}

// Output:
// {"id":9007199254740993,"title":"Say \"hi\"","tags":["a","b"]}
// 9007199254740993 Say "hi"
// the name "id" appears twice
