; The Windows installer. It installs for one user, needs no administrator, and never touches the data folder.
; scripts/build_app.py runs it with VERSION, APPLICATION (the built folder) and OUTPUT defined.

; Emptor is a 64-bit program. A 64-bit installer also runs under a Wine that has no 32-bit part.
!if /FileExists "${NSISDIR}/Stubs/lzma_solid-amd64-unicode"
  Target amd64-unicode
!else
  Unicode true
!endif

!include MUI2.nsh
!include LogicLib.nsh
!include Sections.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Emptor"
!define LOGIN_ENTRY "$SMSTARTUP\emptor.cmd"

Name "Emptor"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Emptor"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
BrandingText "Emptor ${VERSION}"

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "Emptor"
VIAddVersionKey FileDescription "Emptor Setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright ""

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_COMPONENTSPAGE_TEXT_TOP "Emptor tells you whether to trust the shop in front of you. It can do that only \
  while it is running, so let it start when you log in."
!define MUI_FINISHPAGE_TEXT "Emptor is installed. When you open it, a page in your browser shows the last steps."
!define MUI_FINISHPAGE_RUN "$INSTDIR\emptor-app.exe"
!define MUI_FINISHPAGE_RUN_TEXT "Open Emptor"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "Emptor will be removed. Your purchases and backups stay in $LOCALAPPDATA\emptor. \
  Remove the extension in your browser yourself."

!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; Runs the installed `emptor` command without a console, and leaves its exit status in $0.
!macro Emptor ARGUMENTS
  nsExec::ExecToLog '"$INSTDIR\emptor.exe" ${ARGUMENTS}'
  Pop $0
!macroend

; Deletes only what the installer put there. Windows refuses that while a program runs, or a virus scanner reads it.
!macro RemoveProgram
  StrCpy $1 0
  ${Do}
    Delete "$INSTDIR\emptor.exe"
    Delete "$INSTDIR\emptor-app.exe"
    ${IfNot} ${FileExists} "$INSTDIR\emptor.exe"
    ${AndIfNot} ${FileExists} "$INSTDIR\emptor-app.exe"
      ${Break}
    ${EndIf}
    IntOp $1 $1 + 1
    ${If} $1 > 10
    ${AndIf} ${Cmd} `MessageBox MB_RETRYCANCEL "Emptor is still running. Quit it, and try again." /SD IDCANCEL IDCANCEL`
      Abort
    ${EndIf}
    Sleep 500
  ${Loop}
  RMDir /r "$INSTDIR\_internal"
  Delete "$INSTDIR\command-prompt.cmd"
!macroend

Section "Emptor"
  SectionIn RO
  ${If} ${FileExists} "$INSTDIR\emptor.exe"
    !insertmacro Emptor "stop"
  ${EndIf}
  !insertmacro RemoveProgram

  SetOutPath "$INSTDIR"
  File /r "${APPLICATION}\*"
  File "command-prompt.cmd"
  WriteUninstaller "$INSTDIR\uninstall.exe"

  ; Shortcuts and the browser start in the current folder, and Windows cannot delete a folder that is in use.
  SetOutPath "$PROFILE"
  CreateShortcut "$SMPROGRAMS\Emptor.lnk" "$INSTDIR\emptor-app.exe"
  CreateShortcut "$SMPROGRAMS\Emptor command prompt.lnk" "$INSTDIR\command-prompt.cmd"

  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "Emptor"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\emptor-app.exe"
  WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

Section "Start Emptor when I log in" AtLogin
  !insertmacro Emptor "autostart on"
SectionEnd

Section "-Otherwise"
  ${IfNot} ${SectionIsSelected} ${AtLogin}
  ${AndIf} ${FileExists} "${LOGIN_ENTRY}"
    !insertmacro Emptor "autostart off"
  ${EndIf}
SectionEnd

; An update keeps the user's choice.
Function .onInit
  ${If} ${FileExists} "$INSTDIR\emptor.exe"
  ${AndIfNot} ${FileExists} "${LOGIN_ENTRY}"
    !insertmacro UnselectSection ${AtLogin}
  ${EndIf}
FunctionEnd

Section "Uninstall"
  !insertmacro Emptor "autostart off"
  !insertmacro RemoveProgram
  Delete "$SMPROGRAMS\Emptor.lnk"
  Delete "$SMPROGRAMS\Emptor command prompt.lnk"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
SectionEnd
