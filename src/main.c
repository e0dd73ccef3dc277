#include "app/window/application.h"
#include "cli/cli.h"
#include "cli/language.h"
#include "files/program-folder.h"

int main(int argc, char **argv)
{
    program_folder_init(argv[0]);
    language_init();
    return cli_run(argc > 0 ? argv + 1 : argv, application_run);
}
