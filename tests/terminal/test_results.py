from support import TRAP, cli, write


def test_control_characters_cannot_reach_the_terminal():
    ran = cli("size", write("a.csv", TRAP.replace("T,", "T\x1b[2J\u202e,")))
    assert "T\\x1b[2J\\u202e" in ran.out
    assert not {"\x1b", "\u202e"} & set(ran.out + ran.err)


def test_repeated_faults_are_grouped():
    ran = cli("size", write("a.csv", TRAP + "".join(f"{n},discharge,x,6,1\n" for n in range(2000))))
    assert len(ran.err.splitlines()) < 15
    assert "and 1,990 more lines" in ran.err
