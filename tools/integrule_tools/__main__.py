from integrule_tools.cli import main

main()
