/* A Windows program that lets Wine use a Linux cross compiler. It hands its own name and its
   arguments to bridge.sh, and then passes on what that printed, and its exit code.
   Like a MinGW with no UTF-8 manifest, it gets them in the local code page. */
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

/* Wine's own call: runs a Linux program, which gets none of our streams. */
NTSTATUS WINAPI __wine_unix_spawnvp(char *const words[], int wait);

static void pass_on(const char *log, const char *ending, DWORD stream) {
    char path[MAX_PATH], chunk[4096];
    snprintf(path, sizeof path, "Z:%s.%s", log, ending);
    FILE *file = fopen(path, "rb");
    if (!file) return;
    for (DWORD length; (length = fread(chunk, 1, sizeof chunk, file));)
        WriteFile(GetStdHandle(stream), chunk, length, &length, NULL);
    fclose(file);
    remove(path);
}

int main(int count, char **words) {
    char log[MAX_PATH - 8];
    snprintf(log, sizeof log, "%s/log-%lu", TOOLS, GetCurrentProcessId());
    char **call = calloc(count + 3, sizeof *call);
    call[0] = TOOLS "/bridge.sh";
    call[1] = log;
    for (int index = 0; index < count; index++) call[index + 2] = words[index];
    int code = __wine_unix_spawnvp(call, TRUE);
    pass_on(log, "out", STD_OUTPUT_HANDLE);
    pass_on(log, "err", STD_ERROR_HANDLE);
    return code;
}
