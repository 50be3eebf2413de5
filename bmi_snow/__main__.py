from bmi_snow.cli import main

if __name__ == "__main__":
    main(prog_name="bmi-snow")
