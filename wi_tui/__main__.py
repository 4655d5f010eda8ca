from wi_tui.cli import main

main()
