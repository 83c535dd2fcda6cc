from emptor.cli import main

main(prog_name="emptor")
