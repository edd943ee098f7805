<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.r7studio.R7Studio</id>
  <name>R7 Studio</name>
  <summary>Set up, calibrate and watch R7G4HML3 I/O modules</summary>
  <summary xml:lang="ja">R7G4HML3 入出力ユニットの設定・調整・モニタ</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>A configurator for the STYVS1, LC2 and PA1J MECHATROLINK-III modules. It edits parameter files, writes them with backup and read-back, guides calibration and records trends. It has not been tried on a physical module.</p>
    <p xml:lang="ja">STYVS1、LC2、PA1J 用の設定ツールです。パラメータファイルの編集、バックアップと照合を伴う書込、調整、トレンド記録ができます。実機での動作確認は行っていません。</p>
  </description>
  <launchable type="desktop-id">r7studio.desktop</launchable>
  <provides>
    <binary>r7studio</binary>
    <binary>r7ctl</binary>
    <binary>r7sim</binary>
    <mediatype>application/x-r7studio-parameters</mediatype>
    <mediatype>application/x-r7studio-recording</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
