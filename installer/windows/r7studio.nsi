; Installs for the present user, so it needs no administrator. Package.cmake defines VERSION, STAGE and BUILD.
Target amd64-unicode
Name "R7 Studio"
OutFile "${BUILD}/r7studio-${VERSION}-setup.exe"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\R7Studio"
!define CLASSES "Software\Classes"
InstallDir "$LOCALAPPDATA\Programs\R7 Studio"
InstallDirRegKey HKCU "${UNINSTALL}" InstallLocation

!include MUI2.nsh
!define MUI_ICON r7studio.ico
!define MUI_UNICON r7studio.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\r7studio.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_LICENSE "${STAGE}/licences/GPL-3.txt"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Japanese

LangString Parameters ${LANG_ENGLISH} "R7 Studio parameter file"
LangString Parameters ${LANG_JAPANESE} "R7 Studio パラメータファイル"
LangString Recording ${LANG_ENGLISH} "R7 Studio recording"
LangString Recording ${LANG_JAPANESE} "R7 Studio 記録ファイル"
LangString Running ${LANG_ENGLISH} "R7 Studio is running, and may be driving an output. Close it, then retry."
LangString Running ${LANG_JAPANESE} "R7 Studio が実行中です。出力を駆動している可能性があります。終了してから再試行してください。"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "R7 Studio"
VIAddVersionKey /LANG=0 FileDescription "R7 Studio setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "R7 Studio maintainers, GNU GPL 3 or later"

; Every program loads this DLL, and a loaded one cannot be opened for writing.
!macro WaitUntilClosed
    ${While} ${FileExists} "$INSTDIR\Qt6Core.dll"
        ClearErrors
        FileOpen $0 "$INSTDIR\Qt6Core.dll" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDRETRY +2
        Abort
    ${EndWhile}
!macroend

!macro Describe class title
    WriteRegStr HKCU "${CLASSES}\${class}" "" "${title}"
    WriteRegStr HKCU "${CLASSES}\${class}\DefaultIcon" "" "$INSTDIR\r7studio.exe,0"
    WriteRegStr HKCU "${CLASSES}\${class}\shell\open\command" "" '"$INSTDIR\r7studio.exe" "%1"'
!macroend

Section
    !insertmacro WaitUntilClosed
    SetOutPath "$INSTDIR"
    File /r /x examples "${STAGE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    ; The examples are there to be edited, so they are never replaced or removed.
    SetOutPath "$DOCUMENTS\R7 Studio"
    SetOverwrite off
    File /r "${STAGE}/examples"
    SetOverwrite on
    CreateShortcut "$SMPROGRAMS\R7 Studio.lnk" "$INSTDIR\r7studio.exe"

    ; Windows sees only the last ending of a.r7.toml, and .toml belongs to others too.
    !insertmacro Describe R7Studio.Parameters "$(Parameters)"
    !insertmacro Describe R7Studio.Recording "$(Recording)"
    WriteRegStr HKCU "${CLASSES}\.toml\OpenWithProgids" R7Studio.Parameters ""
    WriteRegStr HKCU "${CLASSES}\.r7rec" "" R7Studio.Recording
    System::Call "shell32::SHChangeNotify(i 0x8000000, i 0, p 0, p 0)"

    WriteRegStr HKCU "${UNINSTALL}" DisplayName "R7 Studio"
    WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "$INSTDIR\r7studio.exe"
    WriteRegStr HKCU "${UNINSTALL}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${UNINSTALL}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL}" NoRepair 1
SectionEnd

; Backups and settings are in the user's application data, which stays.
Section Uninstall
    !insertmacro WaitUntilClosed
    !include "${BUILD}/removals.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\R7 Studio.lnk"
    DeleteRegValue HKCU "${CLASSES}\.toml\OpenWithProgids" R7Studio.Parameters
    DeleteRegKey HKCU "${CLASSES}\.r7rec"
    DeleteRegKey HKCU "${CLASSES}\R7Studio.Parameters"
    DeleteRegKey HKCU "${CLASSES}\R7Studio.Recording"
    DeleteRegKey HKCU "${UNINSTALL}"
SectionEnd
