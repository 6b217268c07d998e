from ohmic_program.command import main

main()
