<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-r7studio-parameters">
    <comment>R7 Studio parameter file</comment>
    <comment xml:lang="ja">R7 Studio パラメータファイル</comment>
    <sub-class-of type="text/plain"/>
    <icon name="r7studio"/>
    <glob pattern="*.r7.toml" weight="60"/>
  </mime-type>
  <mime-type type="application/x-r7studio-recording">
    <comment>R7 Studio recording</comment>
    <comment xml:lang="ja">R7 Studio 記録ファイル</comment>
    <icon name="r7studio"/>
    <magic><match type="string" offset="0" value="R7REC"/></magic>
    <glob pattern="*.r7rec"/>
  </mime-type>
</mime-info>
