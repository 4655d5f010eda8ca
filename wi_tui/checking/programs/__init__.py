"""Running someone's program or function on cases: `wi-tui test` and `assert_correct`.

`tester` leads the way. It takes each of the `cases` to the program (`running`), reads the answer
that was printed (`contract`), and judges that (`one_case`). A case that fails is made smaller
(`shrinking`). `all_cases` sums up, and `report` puts that into words.
"""
