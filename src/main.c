#include "app/application.h"
#include "cli/cli.h"
#include "cli/language.h"

int main(int argc, char **argv)
{
    language_init(argv[0]);
    return cli_run(argc > 0 ? argv + 1 : argv, application_run);
}
