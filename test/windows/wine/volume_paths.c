// For the tests alone. Bun opens files by names such as \Device\HarddiskVolume2\folder, which Wine 10 cannot open.
// This is built as bcryptprimitives.dll, the smallest library that bun.exe loads, and rewrites those names to \??\W:\folder.
#include <string.h>
#include <wchar.h>
#include <windows.h>
#include <winternl.h>

enum { LONGEST_PATH = 4096, LONGEST_DEVICE = 80 };

// The one function of the real library. RtlGenRandom does the same job.
BOOLEAN NTAPI SystemFunction036(void *bytes, ULONG count);
__declspec(dllexport) BOOL WINAPI ProcessPrng(BYTE *bytes, SIZE_T count) { return SystemFunction036(bytes, (ULONG)count); }

// False if the name is not on a volume that has a drive letter.
static BOOL byDriveLetter(const UNICODE_STRING *name, WCHAR *path) {
  static const WCHAR VOLUME[] = L"\\Device\\HarddiskVolume";
  const size_t length = name->Length / sizeof(WCHAR), least = wcslen(VOLUME);
  if (length <= least || length >= LONGEST_PATH || wmemcmp(name->Buffer, VOLUME, least) != 0) return FALSE;
  for (WCHAR letter = L'C'; letter <= L'Z'; letter++) {
    const WCHAR drive[] = {letter, L':', 0};
    WCHAR device[LONGEST_DEVICE];
    if (!QueryDosDeviceW(drive, device, LONGEST_DEVICE)) continue;
    const size_t skipped = wcslen(device);
    if (skipped >= length || name->Buffer[skipped] != L'\\' || wmemcmp(name->Buffer, device, skipped) != 0) continue;
    wcscat(wcscpy(path, L"\\??\\"), drive);
    wcsncat(path, name->Buffer + skipped, length - skipped);
    return TRUE;
  }
  return FALSE;
}

static NTSTATUS NTAPI createFile(HANDLE *file, ACCESS_MASK access, OBJECT_ATTRIBUTES *given, IO_STATUS_BLOCK *status,
                                 LARGE_INTEGER *size, ULONG flags, ULONG sharing, ULONG disposition, ULONG options,
                                 void *extended, ULONG extendedSize) {
  WCHAR path[LONGEST_PATH];
  UNICODE_STRING name;
  OBJECT_ATTRIBUTES object = *given;
  if (given->ObjectName && byDriveLetter(given->ObjectName, path)) {
    RtlInitUnicodeString(&name, path);
    object.ObjectName = &name;
  }
  return NtCreateFile(file, access, &object, status, size, flags, sharing, disposition, options, extended, extendedSize);
}

// Points the program's import of a function at another.
static void redirect(const char *function, void *to) {
  char *program = (char *)GetModuleHandleW(NULL);
  const IMAGE_NT_HEADERS *headers = (void *)(program + ((IMAGE_DOS_HEADER *)program)->e_lfanew);
  const DWORD table = headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
  for (const IMAGE_IMPORT_DESCRIPTOR *library = (void *)(program + table); library->Name; library++) {
    const IMAGE_THUNK_DATA *names = (void *)(program + library->OriginalFirstThunk);
    IMAGE_THUNK_DATA *addresses = (void *)(program + library->FirstThunk);
    for (size_t at = 0; names[at].u1.AddressOfData; at++) {
      if (IMAGE_SNAP_BY_ORDINAL(names[at].u1.Ordinal)) continue;
      const IMAGE_IMPORT_BY_NAME *import = (void *)(program + names[at].u1.AddressOfData);
      if (strcmp((const char *)import->Name, function) != 0) continue;
      DWORD protection;
      VirtualProtect(&addresses[at], sizeof addresses[at], PAGE_READWRITE, &protection);
      addresses[at].u1.Function = (ULONGLONG)to;
      VirtualProtect(&addresses[at], sizeof addresses[at], protection, &protection);
    }
  }
}

BOOL WINAPI DllMain(HINSTANCE self, DWORD reason, void *reserved) {
  (void)self;
  (void)reserved;
  if (reason == DLL_PROCESS_ATTACH) redirect("NtCreateFile", (void *)createFile);
  return TRUE;
}
