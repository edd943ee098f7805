<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>Text</name>
    <message>
        <source>The output range is %1 to %2 %3. Give a value within it.</source>
        <translation>出力レンジは %1～%2 %3 です。この範囲の値を指定してください。</translation>
    </message>
    <message>
        <source>The table is full at 32 points. Delete one first.</source>
        <translation>折れ点は上限の 32 点に達しています。先に 1 点削除してください。</translation>
    </message>
    <message>
        <source>There is already a point at X = %1 %. Change that one, or choose another X.</source>
        <translation>X = %1 % の折れ点は既にあります。その点を変更するか、別の X を選んでください。</translation>
    </message>
    <message>
        <source>%1 lies between two steps of %2.</source>
        <translation>%1 は設定単位 %2 の倍数ではありません。</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 は範囲外です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the choices.</source>
        <translation>「%1」は選択肢にありません。</translation>
    </message>
    <message>
        <source>There are no samples in that range. Choose another range or station.</source>
        <translation>その範囲にサンプルはありません。別の範囲か局を選んでください。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>中止しました。</translation>
    </message>
    <message>
        <source>%1 holds the code %2, which the profile does not list. Correct the profile.</source>
        <translation>%1 のコード %2 はプロファイルにありません。プロファイルを修正してください。</translation>
    </message>
    <message>
        <source>The language of messages.</source>
        <translation>メッセージの言語。</translation>
    </message>
    <message>
        <source>A parameter file, a machine&apos;s folder or a recording.</source>
        <translation>パラメータファイル、装置のフォルダ、または記録ファイル。</translation>
    </message>
    <message>
        <source>There is no option %1. %2</source>
        <translation>オプション %1 はありません。%2</translation>
    </message>
    <message>
        <source>This needs --%1. See --help for examples.</source>
        <translation>--%1 が必要です。例は --help を参照してください。</translation>
    </message>
    <message>
        <source>The option &quot;%1&quot; is given twice. Keep one.</source>
        <translation>オプション「%1」が 2 回指定されています。1 つにしてください。</translation>
    </message>
    <message>
        <source>--%1 takes a number of seconds, 0 or more.</source>
        <translation>--%1 には 0 以上の秒数を指定してください。</translation>
    </message>
    <message>
        <source>Print the result as JSON.</source>
        <translation>結果を JSON で出力します。</translation>
    </message>
    <message>
        <source>Print every frame on stderr.</source>
        <translation>すべてのフレームを標準エラーに出力します。</translation>
    </message>
    <message>
        <source>Show help.</source>
        <translation>ヘルプを表示します。</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>バージョンを表示します。</translation>
    </message>
    <message>
        <source>The station in hexadecimal: 03, 0x1A or 1AH.</source>
        <translation>局アドレス（16 進数）: 03、0x1A、1AH など。</translation>
    </message>
    <message>
        <source>Write to this file.</source>
        <translation>このファイルに書き出します。</translation>
    </message>
    <message>
        <source>A PA1J&apos;s data type: position or speed.</source>
        <translation>PA1J のデータ種別: position または speed。</translation>
    </message>
    <message>
        <source>A PA1J&apos;s counter: linear or ring.</source>
        <translation>PA1J のカウンタ: linear または ring。</translation>
    </message>
    <message>
        <source>Clear the alarms.</source>
        <translation>アラームをクリアします。</translation>
    </message>
    <message>
        <source>Show what would change, and write nothing.</source>
        <translation>変更内容を表示するだけで、書き込みません。</translation>
    </message>
    <message>
        <source>Do not ask for confirmation.</source>
        <translation>確認を求めません。</translation>
    </message>
    <message>
        <source>Finish an interrupted write instead of undoing it.</source>
        <translation>中断した書込を、元に戻さずに完了させます。</translation>
    </message>
    <message>
        <source>Leave an LC2&apos;s monitor output on until cancel-monitor-output.</source>
        <translation>LC2 のモニタ出力を cancel-monitor-output まで継続します。</translation>
    </message>
    <message>
        <source>Send command bits whose positions are only assumed.</source>
        <translation>位置が推定にすぎないコマンドビットも送信します。</translation>
    </message>
    <message>
        <source>Stop after this many rows.</source>
        <translation>この行数で終了します。</translation>
    </message>
    <message>
        <source>Stop after this many seconds.</source>
        <translation>この秒数で終了します。</translation>
    </message>
    <message>
        <source>Also save a recording (*.r7rec).</source>
        <translation>記録ファイル（*.r7rec）にも保存します。</translation>
    </message>
    <message>
        <source>Start this many seconds into the recording.</source>
        <translation>記録の先頭からこの秒数の位置で開始します。</translation>
    </message>
    <message>
        <source>End this many seconds into the recording.</source>
        <translation>記録の先頭からこの秒数の位置で終了します。</translation>
    </message>
    <message>
        <source>counts (the default), percent or engineering.</source>
        <translation>counts（既定）、percent、engineering のいずれか。</translation>
    </message>
    <message>
        <source>Print 16-bit registers, low byte first, for a PLC program.</source>
        <translation>PLC プログラム用に 16 ビットレジスタ（下位バイトが先）で出力します。</translation>
    </message>
    <message>
        <source>Put the first and last points on the data.</source>
        <translation>両端の折れ点をデータ上に固定します。</translation>
    </message>
    <message>
        <source>X is in percent (the default), hundredths, degrees:SPAN or LOW..HIGH.</source>
        <translation>X の単位: percent（既定）、hundredths、degrees:SPAN、LOW..HIGH。</translation>
    </message>
    <message>
        <source>The columns that hold X and Y, counted from 1.</source>
        <translation>X と Y の列番号（1 から数えます）。</translation>
    </message>
    <message>
        <source>Fit a shape: cylinder, sphere, cone, sine or sqrt.</source>
        <translation>形状を近似します: cylinder、sphere、cone、sine、sqrt。</translation>
    </message>
    <message>
        <source>Make a file with the factory defaults</source>
        <translation>初期値のファイルを作成します</translation>
    </message>
    <message>
        <source>MODEL is STYVS1, LC2, LC2/F1 or PA1J, or the full name.</source>
        <translation>MODEL は STYVS1、LC2、LC2/F1、PA1J、または正式な形式名です。</translation>
    </message>
    <message>
        <source>Validate files, reporting every error at once</source>
        <translation>ファイルを検査し、すべての誤りをまとめて報告します</translation>
    </message>
    <message>
        <source>Show a file&apos;s values</source>
        <translation>ファイルの値を表示します</translation>
    </message>
    <message>
        <source>Edit a file in place</source>
        <translation>ファイルを直接編集します</translation>
    </message>
    <message>
        <source>Compare two files, or files with their modules</source>
        <translation>ファイル同士、またはファイルとユニットを比較します</translation>
    </message>
    <message>
        <source>Show a module&apos;s ID table</source>
        <translation>ユニットの ID 情報を表示します</translation>
    </message>
    <message>
        <source>Show CMD_STAT and the alarms</source>
        <translation>CMD_STAT とアラームを表示します</translation>
    </message>
    <message>
        <source>If FILE exists, the values that were read are updated in it and the rest is kept.</source>
        <translation>FILE が既にある場合は、読み出した値だけを更新し、ほかは保持します。</translation>
    </message>
    <message>
        <source>Write files to their modules, safely</source>
        <translation>ファイルをユニットに安全に書き込みます</translation>
    </message>
    <message>
        <source>List the automatic backups</source>
        <translation>自動バックアップを一覧します</translation>
    </message>
    <message>
        <source>Without BACKUP, this undoes the module&apos;s interrupted write if there is one, and otherwise restores its latest backup.</source>
        <translation>BACKUP を省略すると、中断した書込があればそれを元に戻し、なければ最新のバックアップを復元します。</translation>
    </message>
    <message>
        <source>Calibrate, or run another action</source>
        <translation>調整などの操作を実行します</translation>
    </message>
    <message>
        <source>Print live values as CSV</source>
        <translation>現在値を CSV で出力します</translation>
    </message>
    <message>
        <source>Export a recording as CSV</source>
        <translation>記録を CSV にエクスポートします</translation>
    </message>
    <message>
        <source>Without -o, this describes the recording.</source>
        <translation>-o を省略すると、記録の概要を表示します。</translation>
    </message>
    <message>
        <source>Print the 7FH messages that set a file&apos;s values</source>
        <translation>ファイルの値を設定する 7FH メッセージを出力します</translation>
    </message>
    <message>
        <source>Explain a captured frame or message</source>
        <translation>キャプチャしたフレームやメッセージを解説します</translation>
    </message>
    <message>
        <source>Without HEX, each line of the standard input is explained.</source>
        <translation>HEX を省略すると、標準入力の各行を解説します。</translation>
    </message>
    <message>
        <source>Fit a linearization table to data or a shape</source>
        <translation>データや形状を折れ線で近似します</translation>
    </message>
    <message>
        <source>To restore the old values: %1
To finish the write: %1 --finish</source>
        <translation>元の値に戻すには: %1
書込を完了するには: %1 --finish</translation>
    </message>
    <message>
        <source>The file is for a %1, but the module is %2. Check the file and the station address.</source>
        <translation>ファイルは %1 用ですが、ユニットは %2 です。ファイルと局アドレスを確認してください。</translation>
    </message>
    <message>
        <source>%1 already exists. Choose another name, or add --force to replace it.</source>
        <translation>%1 は既にあります。別の名前にするか、置き換える場合は --force を付けてください。</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>何も送信していません。</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>未設定</translation>
    </message>
    <message>
        <source>%1: no differences in %2 values.</source>
        <translation>%1: %2 個の値に相違はありません。</translation>
    </message>
    <message>
        <source>%1: %2 match, %3 differ, %4 not read</source>
        <translation>%1: 一致 %2、不一致 %3、未読出 %4</translation>
    </message>
    <message>
        <source>The files are for different models, %1 and %2, so they cannot be compared.</source>
        <translation>ファイルの形式が %1 と %2 で異なるため、比較できません。</translation>
    </message>
    <message>
        <source>Give two files, or one file or folder and --link.</source>
        <translation>ファイルを 2 つ、またはファイルかフォルダ 1 つと --link を指定してください。</translation>
    </message>
    <message>
        <source>--station goes with a single file.</source>
        <translation>--station はファイルが 1 つのときだけ使えます。</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>オプション:</translation>
    </message>
    <message>
        <source>Examples:</source>
        <translation>例:</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>使い方: %1</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. %2</source>
        <translation>コマンド「%1」はありません。%2</translation>
    </message>
    <message>
        <source>Name a command. r7ctl --help lists them.</source>
        <translation>コマンドを指定してください。一覧は r7ctl --help で表示します。</translation>
    </message>
    <message>
        <source>%1 does not take --%2. See r7ctl %1 --help.</source>
        <translation>%1 に --%2 は指定できません。r7ctl %1 --help を参照してください。</translation>
    </message>
    <message>
        <source>%1 is not a list of taught points. Choose another name.</source>
        <translation>%1 はティーチング点の一覧ではありません。別の名前にしてください。</translation>
    </message>
    <message>
        <source>Writes the span that makes the shaft&apos;s present position read 100 %.</source>
        <translation>軸の現在位置が 100 % になる角度スパンを書き込みます。</translation>
    </message>
    <message>
        <source>Prints a curve point for the present position and the true --value in percent; -o adds it to a CSV for fit.</source>
        <translation>現在位置と真値 --value（%）から折れ点を出力します。-o を付けると fit 用の CSV に追記します。</translation>
    </message>
    <message>
        <source>Writes output bias and gain from the meter&apos;s readings at 0 % and 100 %: --value LOW..HIGH.</source>
        <translation>0 % と 100 % での測定器の読み値から、出力のバイアスとゲインを書き込みます: --value LOW..HIGH。</translation>
    </message>
    <message>
        <source>%1 does not take --%2. See r7ctl do --help.</source>
        <translation>%1 に --%2 は指定できません。r7ctl do --help を参照してください。</translation>
    </message>
    <message>
        <source>OUTPUT ACTIVE: %1. Ctrl-C releases it.</source>
        <translation>出力中: %1。Ctrl-C で解除します。</translation>
    </message>
    <message>
        <source>Released.</source>
        <translation>解除しました。</translation>
    </message>
    <message>
        <source>volts or mA</source>
        <translation>V または mA</translation>
    </message>
    <message>
        <source>The positions of the command bits are assumed; the manual does not give them.</source>
        <translation>コマンドビットの位置は推定です。取扱説明書には記載がありません。</translation>
    </message>
    <message>
        <source>Before: %1</source>
        <translation>実行前: %1</translation>
    </message>
    <message>
        <source>OUTPUT ACTIVE: %1. It stays on until %2.</source>
        <translation>出力中: %1。%2 を実行するまで継続します。</translation>
    </message>
    <message>
        <source>After: %1</source>
        <translation>実行後: %1</translation>
    </message>
    <message>
        <source>Write KEY=VALUE, with no spaces around the equals sign.</source>
        <translation>等号の前後に空白を入れず、KEY=VALUE と書いてください。</translation>
    </message>
    <message>
        <source>%1: OK</source>
        <translation>%1: 問題なし</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1（局 %2）</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>シリアル番号</translation>
    </message>
    <message>
        <source>* marks a change from the factory default.</source>
        <translation>* は初期値からの変更を示します。</translation>
    </message>
    <message>
        <source>Give either a CSV file or --shape.</source>
        <translation>CSV ファイルか --shape のどちらか一方を指定してください。</translation>
    </message>
    <message>
        <source>%1 points for %2 rows. Worst error: %3 %.</source>
        <translation>%2 行を %1 点で近似しました。最大誤差: %3 %。</translation>
    </message>
    <message>
        <source>Byte</source>
        <translation>バイト</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>16 進</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>意味</translation>
    </message>
    <message>
        <source>Send these 42H/7FH messages in order. A good response repeats the message.</source>
        <translation>次の 42H/7FH メッセージを順に送信してください。正常なレスポンスはメッセージと同じ内容です。</translation>
    </message>
    <message>
        <source>Hexadecimal registers: byte 2k is the low half of register k, byte 2k+1 the high half.</source>
        <translation>16 進のレジスタ値: バイト 2k がレジスタ k の下位、バイト 2k+1 が上位です。</translation>
    </message>
    <message>
        <source>%1 (%2, command %3H, %4 bytes)</source>
        <translation>%1（%2、コマンド %3H、%4 バイト）</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>Give the bytes to explain, as in: r7ctl decode 03 42 00 00 7F …</source>
        <translation>解説するバイト列を指定してください。例: r7ctl decode 03 42 00 00 7F …</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>局アドレス</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>ファームウェア</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>応答なし</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>Clearing: %1</source>
        <translation>クリアします: %1</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 を保存しました。</translation>
    </message>
    <message>
        <source>There is no simulated module for &quot;%1&quot;.</source>
        <translation>「%1」に該当する模擬ユニットはありません。</translation>
    </message>
    <message>
        <source>Faults: %1</source>
        <translation>模擬障害: %1</translation>
    </message>
    <message>
        <source>Give --jack a model and a path, as in --jack LC2=/tmp/scale.</source>
        <translation>--jack LC2=/tmp/scale のように、形式とパスを指定してください。</translation>
    </message>
    <message>
        <source>Serves simulated modules: a STYVS1 at 03, an LC2 at 04 and a PA1J at 05. Prints &quot;ready&quot; once it does.</source>
        <translation>模擬ユニット（局 03 に STYVS1、04 に LC2、05 に PA1J）を提供します。準備ができると「ready」と出力します。</translation>
    </message>
    <message>
        <source>Serve the mailbox on this loopback port (1502 if nothing else is served; 0 picks one).</source>
        <translation>このループバックポートでメールボックスを提供します（ほかに指定がなければ 1502、0 は自動選択）。</translation>
    </message>
    <message>
        <source>Serve that module&apos;s jack on a pseudo-terminal linked at PATH.</source>
        <translation>そのユニットの設定用コネクタを、PATH に作成した擬似端末で提供します。</translation>
    </message>
    <message>
        <source>How long the unplug fault lasts (2).</source>
        <translation>unplug 障害の継続時間（2）。</translation>
    </message>
    <message>
        <source>Add a module at station S.</source>
        <translation>局 S にユニットを追加します。</translation>
    </message>
    <message>
        <source>No motion and no noise.</source>
        <translation>動きとノイズをなくします。</translation>
    </message>
    <message>
        <source>The communication cycle, 125us to 64ms (1ms).</source>
        <translation>通信周期、125us～64ms（1ms）。</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>サンプル数</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>欠落</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1（シミュレーション）</translation>
    </message>
    <message>
        <source>%1 Reconnecting…</source>
        <translation>%1 再接続しています…</translation>
    </message>
    <message>
        <source>%1 samples were left out of the output. A recording (--record) keeps them all.</source>
        <translation>%1 個のサンプルを出力から間引きました。記録（--record）にはすべて残ります。</translation>
    </message>
    <message>
        <source>The export&apos;s name must end in .csv.</source>
        <translation>エクスポートするファイル名は .csv で終わるようにしてください。</translation>
    </message>
    <message>
        <source>Nothing to change.</source>
        <translation>変更はありません。</translation>
    </message>
    <message>
        <source>%1 Nothing was written.</source>
        <translation>%1 何も書き込んでいません。</translation>
    </message>
    <message>
        <source>This module has no interrupted write to finish.</source>
        <translation>このユニットに中断した書込はありません。</translation>
    </message>
    <message>
        <source>There is no such backup for %1. See r7ctl backups; for a module that replaces another, add --replacement.</source>
        <translation>%1 に該当するバックアップはありません。r7ctl backups で確認してください。交換後のユニットには --replacement を付けます。</translation>
    </message>
    <message>
        <source>Using the backup of %1.</source>
        <translation>%1 のバックアップを使います。</translation>
    </message>
    <message>
        <source>Nothing was written. For a partial write, add --partial.</source>
        <translation>何も書き込んでいません。部分書込を行うには --partial を付けてください。</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>何も書き込んでいません。</translation>
    </message>
    <message>
        <source>The new values act on the machine at once. Write them?</source>
        <translation>新しい値は直ちに装置に反映されます。書き込みますか？</translation>
    </message>
    <message>
        <source>Backup: %1</source>
        <translation>バックアップ: %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>There are no backups yet. One is saved before every write.</source>
        <translation>バックアップはまだありません。書込の前に毎回保存されます。</translation>
    </message>
    <message>
        <source>--finish and --replacement choose the backup themselves. Leave out BACKUP.</source>
        <translation>--finish と --replacement はバックアップを自動で選びます。BACKUP は省略してください。</translation>
    </message>
    <message>
        <source>Unknown device at %1 (vendor %2H, device %3H)</source>
        <translation>不明な機器（局 %1、ベンダー %2H、デバイス %3H）</translation>
    </message>
    <message>
        <source>%1, serial %2</source>
        <translation>%1、シリアル番号 %2</translation>
    </message>
    <message>
        <source>The position of this command bit is an assumption, and a wrong bit could switch an output. Use a confirmed profile, or allow unconfirmed bits (--allow-unconfirmed).</source>
        <translation>このコマンドビットの位置は推定で、誤っていると出力が切り替わるおそれがあります。確認済みのプロファイルを使うか、未確認ビットの送信を許可してください（--allow-unconfirmed）。</translation>
    </message>
    <message>
        <source>The module did not echo the command. Check that the controller passes it on.</source>
        <translation>ユニットからコマンドのリードバックがありません。コントローラが中継しているか確認してください。</translation>
    </message>
    <message>
        <source>The command bit for &quot;%1&quot; is already 1, so it cannot rise. Clear it in the controller first.</source>
        <translation>「%1」のコマンドビットが既に 1 のため、立ち上げられません。先にコントローラ側で 0 にしてください。</translation>
    </message>
    <message>
        <source>There is no channel %1. The highest is %2.</source>
        <translation>チャネル %1 はありません。最大は %2 です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs firmware %2 or later.</source>
        <translation>「%1」にはファームウェア %2 以降が必要です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; works only while &quot;%2&quot; is &quot;%3&quot;. Write that setting first.</source>
        <translation>「%1」は「%2」が「%3」のときだけ動作します。先にその設定を書き込んでください。</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>チャネル %1</translation>
    </message>
    <message>
        <source>a file cannot be made there</source>
        <translation>ファイルを作成できません</translation>
    </message>
    <message>
        <source>Another R7 Studio or r7ctl is writing this module. Wait until it has finished.</source>
        <translation>別の R7 Studio または r7ctl がこのユニットに書込中です。終わるまでお待ちください。</translation>
    </message>
    <message>
        <source>The module already matches. Nothing was written.</source>
        <translation>ユニットは既に一致しています。何も書き込んでいません。</translation>
    </message>
    <message>
        <source>Written and verified. Values changed: %1.</source>
        <translation>書込と照合が完了しました。変更した値: %1 個。</translation>
    </message>
    <message>
        <source>%1 Finish or restore that write first.</source>
        <translation>%1 先にその書込を完了するか、元に戻してください。</translation>
    </message>
    <message>
        <source>Checking the module</source>
        <translation>ユニットを確認しています</translation>
    </message>
    <message>
        <source>The module was exchanged since the review. Review the write again.</source>
        <translation>確認の後でユニットが交換されました。もう一度内容を確認してください。</translation>
    </message>
    <message>
        <source>The module&apos;s values changed since the review. Review the write again.</source>
        <translation>確認の後でユニットの値が変わりました。もう一度内容を確認してください。</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>%1 を書込中</translation>
    </message>
    <message>
        <source>Reading back</source>
        <translation>照合しています</translation>
    </message>
    <message>
        <source>%1 reads back as %2, not %3.</source>
        <translation>%1 の読出値が %3 ではなく %2 です。</translation>
    </message>
    <message>
        <source>The module may be partly written. Keep the machine stopped until it is finished or restored.</source>
        <translation>ユニットは書込の途中かもしれません。完了または復元するまで装置を停止しておいてください。</translation>
    </message>
    <message>
        <source>A write to station %1 (serial %2) was interrupted at %3, so the module may be partly written.</source>
        <translation>局 %1（シリアル番号 %2）への書込が %3 に中断されました。書込が途中の可能性があります。</translation>
    </message>
    <message>
        <source>The value does not fit the register type in the profile. Correct the profile.</source>
        <translation>値がプロファイルのレジスタ型に収まりません。プロファイルを修正してください。</translation>
    </message>
    <message>
        <source>This replaces a calibration that was made at the machine.</source>
        <translation>装置で行った調整値を上書きします。</translation>
    </message>
    <message>
        <source>The file was made for serial %1, but this module has serial %2.</source>
        <translation>ファイルはシリアル番号 %1 用ですが、このユニットは %2 です。</translation>
    </message>
    <message>
        <source>To do on a replacement: %1</source>
        <translation>交換後に必要な作業: %1</translation>
    </message>
    <message>
        <source>With a gain of 0, or equal zero and full scales, the value cannot change. Correct those settings first.</source>
        <translation>ゲインが 0、またはゼロとフルのスケーリング値が同じため、値が変化しません。先にその設定を修正してください。</translation>
    </message>
    <message>
        <source>The reading is at its limit, so the position is unknown. Move the shaft back, or widen the angle span first.</source>
        <translation>読み値が上下限に達しているため、位置が分かりません。軸を戻すか、先に角度スパンを広げてください。</translation>
    </message>
    <message>
        <source>A meter reading is more than 10 % of the range away from %1 or %2 %3. Check the meter, its unit and the terminals.</source>
        <translation>測定器の読み値が %1 または %2 %3 からレンジの 10 % を超えて離れています。測定器、単位、端子を確認してください。</translation>
    </message>
    <message>
        <source>A table has 3 to 32 points, not %1.</source>
        <translation>折れ点数は 3～32 です（指定は %1）。</translation>
    </message>
    <message>
        <source>The data must lie within -15 to 115 %.</source>
        <translation>データは -15～115 % の範囲にしてください。</translation>
    </message>
    <message>
        <source>The data needs at least two X values that are 0.02 % or more apart.</source>
        <translation>データには 0.02 % 以上離れた X の値が 2 つ以上必要です。</translation>
    </message>
    <message>
        <source>Horizontal cylinder (level to volume)</source>
        <translation>横置き円筒（液位 → 容量）</translation>
    </message>
    <message>
        <source>Sphere (level to volume)</source>
        <translation>球（液位 → 容量）</translation>
    </message>
    <message>
        <source>Cone, tip down (level to volume)</source>
        <translation>逆円すい（液位 → 容量）</translation>
    </message>
    <message>
        <source>Sine of an arm (angle to height)</source>
        <translation>アームの正弦（角度 → 高さ）</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>開平</translation>
    </message>
    <message>
        <source>The arm&apos;s two angles must lie within -90° to 90° and be at least 1° apart.</source>
        <translation>アームの 2 つの角度は -90°～90° の範囲で、1° 以上離してください。</translation>
    </message>
    <message>
        <source>There is no shape &quot;%1&quot;. %2</source>
        <translation>形状「%1」はありません。%2</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>There is no language &quot;%1&quot;. Use en or ja.</source>
        <translation>言語「%1」はありません。en か ja を指定してください。</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>設定範囲: %1。</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>%1 の誤りではありませんか？</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>There is no row with two numbers. Put X and Y in two columns, separated by commas, semicolons or tabs.</source>
        <translation>数値が 2 つある行がありません。X と Y を、カンマ、セミコロン、タブのいずれかで区切った 2 列にしてください。</translation>
    </message>
    <message>
        <source>%1 columns hold numbers, so X and Y are unclear. Head the two columns X and Y, or choose them (--columns). If commas are decimal marks here, separate the columns with semicolons.</source>
        <translation>数値の列が %1 列あり、X と Y を特定できません。2 つの列に X、Y の見出しを付けるか、列を指定してください（--columns）。カンマが小数点の場合は、列をセミコロンで区切ってください。</translation>
    </message>
    <message>
        <source>X or Y is missing. Fill it in, or delete the row.</source>
        <translation>X または Y が空です。入力するか、行を削除してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Correct it, or delete the row.</source>
        <translation>「%1」は数値ではありません。修正するか、行を削除してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in percent, but another unit is declared. Declare percent.</source>
        <translation>「%1」は % ですが、別の単位が指定されています。単位を % にしてください。</translation>
    </message>
    <message>
        <source>This row has more numbers than the first. If a comma is a decimal mark here, use a point instead.</source>
        <translation>この行は最初の行より数値が多くあります。カンマが小数点の場合は、ピリオドにしてください。</translation>
    </message>
    <message>
        <source>Decimal points and decimal commas are mixed. Use one of them throughout.</source>
        <translation>小数点にピリオドとカンマが混在しています。どちらかに統一してください。</translation>
    </message>
    <message>
        <source>%1 comes to %2 %, outside -15 to 115 %. Correct it or, if the column holds hundredths, degrees or another unit, declare that (--x-unit, --y-unit).</source>
        <translation>%1 は %2 % となり、-15～115 % の範囲外です。修正するか、列の単位が % の 100 倍や角度などの場合はそれを指定してください（--x-unit、--y-unit）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit. Use percent, hundredths, degrees:SPAN (such as degrees:270), or the values at 0 % and 100 % (such as 4..20).</source>
        <translation>「%1」は単位ではありません。percent、hundredths、degrees:SPAN（例 degrees:270）、または 0 % と 100 % での値（例 4..20）を指定してください。</translation>
    </message>
    <message>
        <source>Give two different column numbers, such as 2,3.</source>
        <translation>2,3 のように、異なる列番号を 2 つ指定してください。</translation>
    </message>
    <message>
        <source>Point %1 lies between two steps of 0.01 %.</source>
        <translation>折れ点 %1 は 0.01 % の倍数ではありません。</translation>
    </message>
    <message>
        <source>%1 is not a station address. Give 0x03 to 0xEF, as on the rotary switches.</source>
        <translation>%1 は局アドレスではありません。ロータリスイッチと同じく 0x03～0xEF で指定してください。</translation>
    </message>
    <message>
        <source>Put this text in double quotes.</source>
        <translation>この文字列は二重引用符で囲んでください。</translation>
    </message>
    <message>
        <source>This key is unknown. %1</source>
        <translation>不明なキーです。%1</translation>
    </message>
    <message>
        <source>The model is missing. Add a line such as model = &quot;STYVS1&quot; above the first table.</source>
        <translation>形式がありません。最初のテーブルより前に model = &quot;STYVS1&quot; のような行を追加してください。</translation>
    </message>
    <message>
        <source>The station is missing. Add a line such as station = 0x03 above the first table.</source>
        <translation>局アドレスがありません。最初のテーブルより前に station = 0x03 のような行を追加してください。</translation>
    </message>
    <message>
        <source>This key is required. Add it.</source>
        <translation>このキーは必須です。追加してください。</translation>
    </message>
    <message>
        <source>The registers run past address 65535.</source>
        <translation>レジスタがアドレス 65535 を超えます。</translation>
    </message>
    <message>
        <source>Register %1 already belongs to %2.</source>
        <translation>レジスタ %1 は既に %2 が使っています。</translation>
    </message>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation>%1～%2 の整数を指定してください。</translation>
    </message>
    <message>
        <source>Give one code of its own to each choice, in this order: %1.</source>
        <translation>各選択肢に別々のコードを、次の順で指定してください: %1。</translation>
    </message>
    <message>
        <source>List 2 to 32 register values, not all zero, that only this model holds.</source>
        <translation>この形式に固有のレジスタ値を 2～32 個（すべて 0 は不可）指定してください。</translation>
    </message>
    <message>
        <source>Bit %1 is already in use.</source>
        <translation>ビット %1 は既に使われています。</translation>
    </message>
    <message>
        <source>%1 holds no *.r7.toml files. Choose the folder that the parameter files are in.</source>
        <translation>%1 に *.r7.toml ファイルがありません。パラメータファイルのあるフォルダを選んでください。</translation>
    </message>
    <message>
        <source>Station %1 is also in %2. Give each module an address of its own.</source>
        <translation>局アドレス %1 は %2 でも使われています。ユニットごとに別のアドレスにしてください。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Serial number in the file</source>
        <translation>ファイルのシリアル番号</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>接続先</translation>
    </message>
    <message>
        <source>Verified</source>
        <translation>照合</translation>
    </message>
    <message>
        <source>Not verified against a module</source>
        <translation>ユニットとは未照合</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>未読出</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>一致</translation>
    </message>
    <message>
        <source>DIFFERS: %1</source>
        <translation>不一致: %1</translation>
    </message>
    <message>
        <source>Commissioned by</source>
        <translation>作業者</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>確認者</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>承認者</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>パラメータ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>初期値</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>ユニット</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>調整</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Linearization</source>
        <translation>折れ線リニアライズ</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>パラメータ</translation>
    </message>
    <message>
        <source>● marks a change from the factory default.</source>
        <translation>● は初期値からの変更を示します。</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>手順</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>署名</translation>
    </message>
    <message>
        <source>This is not a text file, or it is damaged. Save it as UTF-8 text.</source>
        <translation>テキストファイルではないか、破損しています。UTF-8 のテキストとして保存してください。</translation>
    </message>
    <message>
        <source>The file&apos;s encoding is not UTF-8, UTF-16 or clearly Shift JIS. Save it as UTF-8 text.</source>
        <translation>文字コードが UTF-8 でも UTF-16 でもなく、シフト JIS とも断定できません。UTF-8 のテキストとして保存してください。</translation>
    </message>
    <message>
        <source>Cannot read %1: %2. Check that it is a file and that you may read it.</source>
        <translation>%1 を読み込めません: %2。ファイルであること、読取権限があることを確認してください。</translation>
    </message>
    <message>
        <source>There is no file %1. Check the name and the folder.</source>
        <translation>ファイル %1 がありません。名前とフォルダを確認してください。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 KiB for this kind of file. Check that it is the right one.</source>
        <translation>%1 は、この種類のファイルの上限 %2 KiB を超えています。正しいファイルか確認してください。</translation>
    </message>
    <message>
        <source>This key appears twice. Delete one of them.</source>
        <translation>このキーが 2 回あります。一方を削除してください。</translation>
    </message>
    <message>
        <source>Retype its full-width or typographic characters as plain ASCII.</source>
        <translation>全角文字や特殊な記号を、半角で入力し直してください。</translation>
    </message>
    <message>
        <source>Write numbers with a decimal point and without commas.</source>
        <translation>数値の小数点はピリオドにし、カンマは使わないでください。</translation>
    </message>
    <message>
        <source>Write each setting once, as key = value, with words in double quotes.</source>
        <translation>各設定は key = value の形で 1 回ずつ書き、文字列は二重引用符で囲んでください。</translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 KiB.</source>
        <translation>テキストが上限の %1 KiB を超えています。</translation>
    </message>
    <message>
        <source>Brackets or keys nest deeper than the limit of %1. Check that this is the right file.</source>
        <translation>括弧またはキーの入れ子が上限の %1 段を超えています。正しいファイルか確認してください。</translation>
    </message>
    <message>
        <source>Cannot read &quot;%1&quot; as TOML (%2). %3</source>
        <translation>「%1」を TOML として読めません（%2）。%3</translation>
    </message>
    <message>
        <source>The file has format %1, from a newer R7 Studio. This version reads up to format %2; please update it.</source>
        <translation>このファイルは新しい R7 Studio のフォーマット %1 です。このバージョンが読めるのは %2 までです。更新してください。</translation>
    </message>
    <message>
        <source>The file must begin with the line format = %1.</source>
        <translation>ファイルの先頭に format = %1 の行が必要です。</translation>
    </message>
    <message>
        <source>The module sent %1 data words where %2 belong. Try again.</source>
        <translation>ユニットからのデータが %2 ワードではなく %1 ワードでした。もう一度実行してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not hexadecimal bytes. Give two digits for each byte, such as 03 42.</source>
        <translation>「%1」は 16 進のバイト列ではありません。03 42 のように 1 バイトを 2 桁で指定してください。</translation>
    </message>
    <message>
        <source>ALM_CLR is set: clear alarms</source>
        <translation>ALM_CLR が 1: アラームをクリア</translation>
    </message>
    <message>
        <source>Nothing requested</source>
        <translation>要求なし</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 バイト</translation>
    </message>
    <message>
        <source>I/O data</source>
        <translation>入出力データ</translation>
    </message>
    <message>
        <source>Command bits</source>
        <translation>コマンドビット</translation>
    </message>
    <message>
        <source>%1H is not a command of these modules. Check that the capture starts at byte 0.</source>
        <translation>%1H はこれらのユニットのコマンドではありません。キャプチャがバイト 0 から始まっているか確認してください。</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Application layer version; must be 30H</source>
        <translation>アプリケーション層バージョン（30H 固定）</translation>
    </message>
    <message>
        <source>Communication mode; must be 00H</source>
        <translation>通信モード（00H 固定）</translation>
    </message>
    <message>
        <source>%1 × the transmission cycle</source>
        <translation>伝送周期の %1 倍</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>Must be zero</source>
        <translation>0 固定</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>アラーム</translation>
    </message>
    <message>
        <source>%1 response</source>
        <translation>%1 レスポンス</translation>
    </message>
    <message>
        <source>%1 command</source>
        <translation>%1 コマンド</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 設定</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>%1 読出</translation>
    </message>
    <message>
        <source>Number of points</source>
        <translation>折れ点数</translation>
    </message>
    <message>
        <source>The %1 has no command %2H on channel code %3H.</source>
        <translation>%1 には、チャネルコード %3H のコマンド %2H はありません。</translation>
    </message>
    <message>
        <source>The message has more data than its command takes.</source>
        <translation>コマンドに対してメッセージのデータが多すぎます。</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>折れ点 %1</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 点</translation>
    </message>
    <message>
        <source>Model code %1H is unknown. The LC2 has 01H and the STYVS1 has 02H.</source>
        <translation>機種コード %1H は不明です。LC2 は 01H、STYVS1 は 02H です。</translation>
    </message>
    <message>
        <source>Protocol ID</source>
        <translation>プロトコル ID</translation>
    </message>
    <message>
        <source>Data length</source>
        <translation>データ長</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>ステータス</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>チャネル</translation>
    </message>
    <message>
        <source>Read memory</source>
        <translation>メモリの読出</translation>
    </message>
    <message>
        <source>Must be 13H: volatile memory, 4-byte items</source>
        <translation>13H 固定: 揮発メモリ、4 バイト単位</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>データ数</translation>
    </message>
    <message>
        <source>%1 (byte order assumed)</source>
        <translation>%1（バイト順は推定）</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>Item %1</source>
        <translation>データ %1</translation>
    </message>
    <message>
        <source>A message has at least 8 bytes, but this one has %1.</source>
        <translation>メッセージは 8 バイト以上ですが、これは %1 バイトです。</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>ファンクションコード</translation>
    </message>
    <message>
        <source>Error response</source>
        <translation>エラーレスポンス</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>メッセージ</translation>
    </message>
    <message>
        <source>Extended address, status</source>
        <translation>拡張アドレス、ステータス</translation>
    </message>
    <message>
        <source>Subfunction</source>
        <translation>サブファンクションコード</translation>
    </message>
    <message>
        <source>Vendor command</source>
        <translation>ベンダースペシフィックコマンド</translation>
    </message>
    <message>
        <source>Error code</source>
        <translation>エラーコード</translation>
    </message>
    <message>
        <source>Vendor error code</source>
        <translation>ベンダー規定エラーコード</translation>
    </message>
    <message>
        <source>Model, channel, command</source>
        <translation>機種、チャネル、コマンド</translation>
    </message>
    <message>
        <source>Code %1H is not in the manuals. Ask the module&apos;s maker.</source>
        <translation>コード %1H は取扱説明書にありません。ユニットのメーカーに問い合わせてください。</translation>
    </message>
    <message>
        <source>Warning: a value in the command was out of range. Check the controller&apos;s data.</source>
        <translation>ワーニング: コマンドのデータが範囲外でした。コントローラのデータを確認してください。</translation>
    </message>
    <message>
        <source>The module does not have this command. Check the command code.</source>
        <translation>未サポートのコマンドです。コマンドコードを確認してください。</translation>
    </message>
    <message>
        <source>A value in the command is out of range. Check the command&apos;s fields.</source>
        <translation>コマンドのデータが範囲外です。各項目を確認してください。</translation>
    </message>
    <message>
        <source>The module cannot run this command now. Wait, then try again.</source>
        <translation>現在このコマンドは実行できません。少し待ってからやり直してください。</translation>
    </message>
    <message>
        <source>The subcommand does not go with this command. Switch subcommands off in the controller.</source>
        <translation>サブコマンドの組合せが異常です。コントローラでサブコマンドを無効にしてください。</translation>
    </message>
    <message>
        <source>Phase error: the station is not connected. Send CONNECT first.</source>
        <translation>フェーズ異常: コネクションが確立していません。先に CONNECT を送信してください。</translation>
    </message>
    <message>
        <source>Alarm: %1 Then clear the alarm.</source>
        <translation>アラーム: %1 その後、アラームをクリアしてください。</translation>
    </message>
    <message>
        <source>Frames arrive damaged (FCS error). Check the cable, its shield and sources of noise.</source>
        <translation>フレームが壊れて届いています（FCS 異常）。ケーブル、シールド、ノイズ源を確認してください。</translation>
    </message>
    <message>
        <source>Command data did not arrive. Check the cable and that the controller is running.</source>
        <translation>指令データが届いていません。ケーブルと、コントローラが運転中かを確認してください。</translation>
    </message>
    <message>
        <source>The synchronous frame did not arrive. Check the cable and the controller.</source>
        <translation>同期フレームが届いていません。ケーブルとコントローラを確認してください。</translation>
    </message>
    <message>
        <source>Synchronous frames come at the wrong interval. Check the controller&apos;s transmission cycle.</source>
        <translation>同期間隔が異常です。コントローラの伝送周期を確認してください。</translation>
    </message>
    <message>
        <source>Watchdog error. Check that the controller&apos;s program runs every cycle.</source>
        <translation>WDT 異常です。コントローラのプログラムが毎周期動いているか確認してください。</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>アラームなし</translation>
    </message>
    <message>
        <source>A frame has 16 bytes, but this one has %1.</source>
        <translation>フレームは 16 バイトですが、これは %1 バイトです。</translation>
    </message>
    <message>
        <source>Standard I/O (30H)</source>
        <translation>標準 I/O（30H）</translation>
    </message>
    <message>
        <source>Event-driven ID reading (01H)</source>
        <translation>イベントドリブン通信 ID 情報取得（01H）</translation>
    </message>
    <message>
        <source>None (FFH)</source>
        <translation>未対応（FFH）</translation>
    </message>
    <message>
        <source>Profile type %1</source>
        <translation>プロファイルタイプ %1</translation>
    </message>
    <message>
        <source>Profile version %1</source>
        <translation>プロファイルバージョン %1</translation>
    </message>
    <message>
        <source>Sub device %1 name</source>
        <translation>サブデバイス %1 名称</translation>
    </message>
    <message>
        <source>Sub device %1 version</source>
        <translation>サブデバイス %1 バージョン</translation>
    </message>
    <message>
        <source>Vendor ID</source>
        <translation>ベンダー ID コード</translation>
    </message>
    <message>
        <source>Device code</source>
        <translation>デバイスコード</translation>
    </message>
    <message>
        <source>Definition file version</source>
        <translation>機器定義ファイルバージョン</translation>
    </message>
    <message>
        <source>Extended address</source>
        <translation>拡張アドレス</translation>
    </message>
    <message>
        <source>Shortest transmission cycle</source>
        <translation>伝送周期最小値</translation>
    </message>
    <message>
        <source>Longest transmission cycle</source>
        <translation>伝送周期最大値</translation>
    </message>
    <message>
        <source>Transmission cycle steps</source>
        <translation>伝送周期刻み</translation>
    </message>
    <message>
        <source>Shortest communication cycle</source>
        <translation>通信周期最小値</translation>
    </message>
    <message>
        <source>Longest communication cycle</source>
        <translation>通信周期最大値</translation>
    </message>
    <message>
        <source>Transmission bytes</source>
        <translation>伝送バイト数</translation>
    </message>
    <message>
        <source>Transmission bytes in use</source>
        <translation>伝送バイト数（現在値）</translation>
    </message>
    <message>
        <source>Profile in use</source>
        <translation>プロファイルタイプ（現在値）</translation>
    </message>
    <message>
        <source>Communication modes</source>
        <translation>通信モード対応</translation>
    </message>
    <message>
        <source>MAC address</source>
        <translation>MAC アドレス</translation>
    </message>
    <message>
        <source>Main commands</source>
        <translation>メインコマンド対応リスト</translation>
    </message>
    <message>
        <source>Subcommands</source>
        <translation>サブコマンド対応リスト</translation>
    </message>
    <message>
        <source>Common parameters</source>
        <translation>共通パラメータ対応リスト</translation>
    </message>
    <message>
        <source>Device name</source>
        <translation>主デバイス名称</translation>
    </message>
    <message>
        <source>Event-driven, cyclic</source>
        <translation>イベントドリブン通信、サイクリック通信</translation>
    </message>
    <message>
        <source>The message is for another model (83H/01H). Check the station address and the model code.</source>
        <translation>別の形式宛てのメッセージです（83H/01H）。局アドレスと機種コードを確認してください。</translation>
    </message>
    <message>
        <source>The module has no such channel (83H/02H). Channel 0 is sent as 01H, channel 1 as 02H.</source>
        <translation>そのチャネルはありません（83H/02H）。チャネル 0 は 01H、チャネル 1 は 02H で指定します。</translation>
    </message>
    <message>
        <source>The module has no such command (83H/03H). Check the command code against this model&apos;s manual.</source>
        <translation>そのコマンドはありません（83H/03H）。この形式の取扱説明書でコマンドコードを確認してください。</translation>
    </message>
    <message>
        <source>The module refused the data (83H/04H). Check the value&apos;s range and, for an adjustment, the load.</source>
        <translation>ユニットがデータを拒否しました（83H/04H）。値の範囲を、調整の場合は荷重も確認してください。</translation>
    </message>
    <message>
        <source>This is not a whole 7FH message, which has at least 16 bytes.</source>
        <translation>完全な 7FH メッセージではありません。16 バイト以上が必要です。</translation>
    </message>
    <message>
        <source>The protocol ID in bytes 6 and 7 must be 00 21.</source>
        <translation>バイト 6～7 のプロトコル ID は 00 21 にしてください。</translation>
    </message>
    <message>
        <source>The length field says %1 bytes, but %2 follow. It is big-endian and counts from byte 12.</source>
        <translation>データ長は %1 バイトですが、実際は %2 バイトです。データ長はビッグエンディアンで、バイト 12 から数えます。</translation>
    </message>
    <message>
        <source>One memory read returns 1 to %1 items.</source>
        <translation>メモリの読出は 1 回に 1～%1 個です。</translation>
    </message>
    <message>
        <source>A memory read must stay within 0000H–0083H, 00C0H–011FH or 0180H–019FH.</source>
        <translation>メモリの読出は 0000H～0083H、00C0H～011FH、0180H～019FH のいずれかの範囲内にしてください。</translation>
    </message>
    <message>
        <source>The module does not have this function (01H). Only 42H with subfunction 01H or 7FH works.</source>
        <translation>未対応のファンクションです（01H）。使えるのは 42H のサブファンクション 01H と 7FH だけです。</translation>
    </message>
    <message>
        <source>The message has the wrong length or count (03H). Check how many bytes the controller sends.</source>
        <translation>メッセージの長さまたは個数が誤っています（03H）。コントローラの送信バイト数を確認してください。</translation>
    </message>
    <message>
        <source>The module does not have this mode or data type (04H). Send 13H in byte 5.</source>
        <translation>未対応のモードまたはデータ型です（04H）。バイト 5 は 13H にしてください。</translation>
    </message>
    <message>
        <source>The module is busy (09H). Wait a moment, then try again.</source>
        <translation>ユニットは処理中です（09H）。少し待ってからやり直してください。</translation>
    </message>
    <message>
        <source>The protocol ID is wrong (81H). Send 00 21 in bytes 6 and 7.</source>
        <translation>プロトコル ID が誤っています（81H）。バイト 6～7 は 00 21 にしてください。</translation>
    </message>
    <message>
        <source>The module refused the data length (82H). If this was a table of more than 16 points, use 16 or fewer; otherwise check bytes 8 to 11.</source>
        <translation>ユニットがデータ長を拒否しました（82H）。16 点を超える折れ線の場合は 16 点以下にしてください。それ以外はバイト 8～11 を確認してください。</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>有効</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>無効</translation>
    </message>
    <message>
        <source>Averaging</source>
        <translation>移動平均次数</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>バイアス</translation>
    </message>
    <message>
        <source>Shifts the whole signal up or down.</source>
        <translation>信号全体を上下にずらします。</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>ゲイン</translation>
    </message>
    <message>
        <source>Multiplies the signal.</source>
        <translation>信号に掛ける倍率です。</translation>
    </message>
    <message>
        <source>Zero scale</source>
        <translation>ゼロスケーリング値</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>フルスケーリング値</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未接続</translation>
    </message>
    <message>
        <source>There is no model &quot;%1&quot;. %2</source>
        <translation>形式「%1」はありません。%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a station address. Give 03 to EF in hexadecimal, as on the rotary switches.</source>
        <translation>「%1」は局アドレスではありません。ロータリスイッチと同じく 16 進数の 03～EF で指定してください。</translation>
    </message>
    <message>
        <source>Load ratio</source>
        <translation>負荷係数</translation>
    </message>
    <message>
        <source>Excitation</source>
        <translation>印加電圧</translation>
    </message>
    <message>
        <source>The voltage across both bridges. Adjust zero and span again after a change.</source>
        <translation>両方のブリッジに加える電圧です。変更後はゼロ調整とスパン調整をやり直してください。</translation>
    </message>
    <message>
        <source>Low-pass filter</source>
        <translation>ローパスフィルタ</translation>
    </message>
    <message>
        <source>Filters both inputs. With option /F1, 1 Hz takes the place of 2 kHz; only the module&apos;s label shows the option.</source>
        <translation>両方の入力に掛かります。オプション /F1 では 2 kHz の代わりに 1 Hz になります。オプションの有無はユニットのラベルでしか分かりません。</translation>
    </message>
    <message>
        <source>Zero adjustment</source>
        <translation>ゼロ調整</translation>
    </message>
    <message>
        <source>The present load becomes 0 %.</source>
        <translation>現在の荷重を 0 % にします。</translation>
    </message>
    <message>
        <source>Span adjustment</source>
        <translation>スパン調整</translation>
    </message>
    <message>
        <source>Auto zero</source>
        <translation>オートゼロ</translation>
    </message>
    <message>
        <source>Subtracts the present load as a tare. Do this after zero and span.</source>
        <translation>現在の荷重を風袋として差し引きます。ゼロ調整とスパン調整の後に行ってください。</translation>
    </message>
    <message>
        <source>Reset offset</source>
        <translation>オフセットクリア</translation>
    </message>
    <message>
        <source>Auto scale</source>
        <translation>オートスケール</translation>
    </message>
    <message>
        <source>Changes the scaling so that the present load reads as the given number.</source>
        <translation>現在の荷重が指定の数値になるよう、スケーリングを変更します。</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>読み値</translation>
    </message>
    <message>
        <source>Monitor output</source>
        <translation>モニタ出力</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>Cancel monitor output</source>
        <translation>モニタ出力解除</translation>
    </message>
    <message>
        <source>Returns the channel to measuring.</source>
        <translation>チャネルを測定モードに戻します。</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>Two strain gauges, 1 Hz filter</source>
        <translation>ロードセル入力 2 点、1 Hz フィルタ</translation>
    </message>
    <message>
        <source>Two strain gauges</source>
        <translation>ロードセル入力 2 点</translation>
    </message>
    <message>
        <source>Both channels</source>
        <translation>チャネル共通</translation>
    </message>
    <message>
        <source>Excitation %1</source>
        <translation>印加電圧 %1</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>入力 %1</translation>
    </message>
    <message>
        <source>Shield %1</source>
        <translation>シールド %1</translation>
    </message>
    <message>
        <source>Monitor output %1</source>
        <translation>モニタ出力 %1</translation>
    </message>
    <message>
        <source>Adjust zero, then span, on both channels.</source>
        <translation>両方のチャネルで、ゼロ調整、スパン調整の順に行ってください。</translation>
    </message>
    <message>
        <source>Repeat auto zero wherever a tare was in use.</source>
        <translation>風袋を使っていた場合は、オートゼロをやり直してください。</translation>
    </message>
    <message>
        <source>The %1 has no key %2. %3</source>
        <translation>%1 にキー %2 はありません。%3</translation>
    </message>
    <message>
        <source>The %1 has no action %2. %3</source>
        <translation>%1 に操作 %2 はありません。%3</translation>
    </message>
    <message>
        <source>Data type</source>
        <translation>データ種別</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Whether the module counts pulses or measures their frequency.</source>
        <translation>パルスを数えるか、周波数を測るかを選びます。</translation>
    </message>
    <message>
        <source>Reset value</source>
        <translation>リセット値</translation>
    </message>
    <message>
        <source>Minimum count</source>
        <translation>積算最小値</translation>
    </message>
    <message>
        <source>The lower end of the linear counter.</source>
        <translation>リニアカウンタの下限です。</translation>
    </message>
    <message>
        <source>Maximum count</source>
        <translation>積算最大値</translation>
    </message>
    <message>
        <source>The upper end of the linear counter.</source>
        <translation>リニアカウンタの上限です。</translation>
    </message>
    <message>
        <source>Count mode</source>
        <translation>カウントモード</translation>
    </message>
    <message>
        <source>Mode 0: ×1 (phases A, B)</source>
        <translation>モード 0: 1 逓倍（A・B 相）</translation>
    </message>
    <message>
        <source>Mode 1: ×1 (phase A)</source>
        <translation>モード 1: 1 逓倍（A 相）</translation>
    </message>
    <message>
        <source>Mode 2: ×2</source>
        <translation>モード 2: 2 逓倍</translation>
    </message>
    <message>
        <source>Mode 3: ×4</source>
        <translation>モード 3: 4 逓倍</translation>
    </message>
    <message>
        <source>Which edges of the encoder&apos;s pulses count.</source>
        <translation>エンコーダパルスのどのエッジを数えるかを選びます。</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>カウンタ</translation>
    </message>
    <message>
        <source>Linear counter</source>
        <translation>リニアカウンタ</translation>
    </message>
    <message>
        <source>Ring counter</source>
        <translation>リングカウンタ</translation>
    </message>
    <message>
        <source>A linear counter is signed and has limits. A ring counter wraps after 4294967295.</source>
        <translation>リニアカウンタは符号付きで上下限があります。リングカウンタは 4294967295 の次に 0 へ戻ります。</translation>
    </message>
    <message>
        <source>Frequency range</source>
        <translation>周波数レンジ</translation>
    </message>
    <message>
        <source>The pulse frequency that reads as 100 %.</source>
        <translation>100 % に相当するパルス周波数です。</translation>
    </message>
    <message>
        <source>Dropout</source>
        <translation>ドロップアウト</translation>
    </message>
    <message>
        <source>Speeds below this read as zero.</source>
        <translation>これより低い速度は 0 とします。</translation>
    </message>
    <message>
        <source>Outputs by MECHATROLINK-III</source>
        <translation>MECHATROLINK-III で出力</translation>
    </message>
    <message>
        <source>Lets the controller switch open collectors A and B.</source>
        <translation>コントローラからオープンコレクタ A・B を操作できるようにします。</translation>
    </message>
    <message>
        <source>Alarm type</source>
        <translation>警報種別</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>Speed high</source>
        <translation>速度上限</translation>
    </message>
    <message>
        <source>Speed low</source>
        <translation>速度下限</translation>
    </message>
    <message>
        <source>Position high</source>
        <translation>位置上限</translation>
    </message>
    <message>
        <source>Position low</source>
        <translation>位置下限</translation>
    </message>
    <message>
        <source>The condition that switches open collectors A and B.</source>
        <translation>オープンコレクタ A・B を動作させる条件です。</translation>
    </message>
    <message>
        <source>How far the value must come back before the alarm ends.</source>
        <translation>警報が復帰するまでに戻る必要がある幅です。</translation>
    </message>
    <message>
        <source>Position setpoint %1</source>
        <translation>位置設定値 %1</translation>
    </message>
    <message>
        <source>Position hysteresis %1</source>
        <translation>位置ヒステリシス %1</translation>
    </message>
    <message>
        <source>Speed setpoint %1</source>
        <translation>速度設定値 %1</translation>
    </message>
    <message>
        <source>Speed hysteresis %1</source>
        <translation>速度ヒステリシス %1</translation>
    </message>
    <message>
        <source>Power-on delay</source>
        <translation>電源 ON ディレイ</translation>
    </message>
    <message>
        <source>No alarm trips for this long after power-up.</source>
        <translation>電源投入後、この時間は警報が動作しません。</translation>
    </message>
    <message>
        <source>On delay</source>
        <translation>ON ディレイ</translation>
    </message>
    <message>
        <source>How long the condition must last before the alarm trips.</source>
        <translation>条件がこの時間続くと警報が動作します。</translation>
    </message>
    <message>
        <source>Hold time</source>
        <translation>保持時間</translation>
    </message>
    <message>
        <source>The shortest time that a tripped alarm stays on.</source>
        <translation>動作した警報を保持する最短の時間です。</translation>
    </message>
    <message>
        <source>External latch</source>
        <translation>外部ラッチ</translation>
    </message>
    <message>
        <source>When commanded</source>
        <translation>指令時のみ</translation>
    </message>
    <message>
        <source>Whether the LCH terminal latches the position.</source>
        <translation>LCH 端子で位置をラッチするかどうかです。</translation>
    </message>
    <message>
        <source>Latch by MECHATROLINK-III</source>
        <translation>MECHATROLINK-III でラッチ</translation>
    </message>
    <message>
        <source>Lets the controller latch the position.</source>
        <translation>コントローラから位置をラッチできるようにします。</translation>
    </message>
    <message>
        <source>Clear by MECHATROLINK-III</source>
        <translation>MECHATROLINK-III でクリア</translation>
    </message>
    <message>
        <source>Lets the controller clear the latched position.</source>
        <translation>コントローラからラッチ位置をクリアできるようにします。</translation>
    </message>
    <message>
        <source>External reset</source>
        <translation>外部リセット</translation>
    </message>
    <message>
        <source>Whether the RST terminal resets the counter.</source>
        <translation>RST 端子でカウンタをリセットするかどうかです。</translation>
    </message>
    <message>
        <source>Reset by MECHATROLINK-III</source>
        <translation>MECHATROLINK-III でリセット</translation>
    </message>
    <message>
        <source>Lets the controller reset the counter.</source>
        <translation>コントローラからカウンタをリセットできるようにします。</translation>
    </message>
    <message>
        <source>Lets the controller clear the position kept at the last reset.</source>
        <translation>コントローラからリセット時の位置をクリアできるようにします。</translation>
    </message>
    <message>
        <source>Z phase</source>
        <translation>Z 相</translation>
    </message>
    <message>
        <source>Resets</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>Latches</source>
        <translation>ラッチ</translation>
    </message>
    <message>
        <source>What the encoder&apos;s Z pulse does. Latching needs firmware 1.11 or later.</source>
        <translation>エンコーダの Z パルスの働きです。ラッチにはファームウェア 1.11 以降が必要です。</translation>
    </message>
    <message>
        <source>On</source>
        <translation>オン</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Sets the counter to the given number.</source>
        <translation>カウンタを指定の値にします。</translation>
    </message>
    <message>
        <source>Data selection</source>
        <translation>データ選択</translation>
    </message>
    <message>
        <source>Present position</source>
        <translation>現在位置</translation>
    </message>
    <message>
        <source>Latched position</source>
        <translation>ラッチ位置</translation>
    </message>
    <message>
        <source>Position at reset</source>
        <translation>リセット時の位置</translation>
    </message>
    <message>
        <source>Position at preset</source>
        <translation>プリセット時の位置</translation>
    </message>
    <message>
        <source>Z latch detection</source>
        <translation>Z ラッチ検出</translation>
    </message>
    <message>
        <source>Waits for the next Z pulse and latches there.</source>
        <translation>次の Z パルスを待ってラッチします。</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>Puts the counter back to its reset value.</source>
        <translation>カウンタをリセット値に戻します。</translation>
    </message>
    <message>
        <source>Latch</source>
        <translation>ラッチ</translation>
    </message>
    <message>
        <source>Keeps a copy of the present position.</source>
        <translation>現在位置を保持します。</translation>
    </message>
    <message>
        <source>Clear latched position</source>
        <translation>ラッチ位置のクリア</translation>
    </message>
    <message>
        <source>Sets the latched position to 0.</source>
        <translation>ラッチ位置を 0 にします。</translation>
    </message>
    <message>
        <source>Clear position at reset</source>
        <translation>リセット時の位置のクリア</translation>
    </message>
    <message>
        <source>Sets the position kept at the last reset to 0.</source>
        <translation>前回のリセット時に保持した位置を 0 にします。</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>出力 %1</translation>
    </message>
    <message>
        <source>External latch detection</source>
        <translation>外部ラッチ検出</translation>
    </message>
    <message>
        <source>Waits for the LCH terminal and latches there.</source>
        <translation>LCH 端子の入力を待ってラッチします。</translation>
    </message>
    <message>
        <source>Alarm %1</source>
        <translation>警報 %1</translation>
    </message>
    <message>
        <source>External latch done</source>
        <translation>外部ラッチ完了</translation>
    </message>
    <message>
        <source>Z latch done</source>
        <translation>Z ラッチ完了</translation>
    </message>
    <message>
        <source>Z pulse</source>
        <translation>Z パルス</translation>
    </message>
    <message>
        <source>Encoder input</source>
        <translation>エンコーダ入力</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>警報</translation>
    </message>
    <message>
        <source>Phase %1</source>
        <translation>%1 相</translation>
    </message>
    <message>
        <source>Sensor supply %1</source>
        <translation>センサ用電源 %1</translation>
    </message>
    <message>
        <source>Latch input</source>
        <translation>ラッチ入力</translation>
    </message>
    <message>
        <source>Reset input</source>
        <translation>リセット入力</translation>
    </message>
    <message>
        <source>Open collector %1</source>
        <translation>オープンコレクタ %1</translation>
    </message>
    <message>
        <source>Reset or preset the counter with the axis at a known position.</source>
        <translation>軸を既知の位置に合わせて、カウンタをリセットまたはプリセットしてください。</translation>
    </message>
    <message>
        <source>The maximum must be above the minimum, %1.</source>
        <translation>最大値は最小値 %1 より大きくしてください。</translation>
    </message>
    <message>
        <source>The reset value must be at least the minimum, %1.</source>
        <translation>リセット値は最小値 %1 以上にしてください。</translation>
    </message>
    <message>
        <source>The reset value must be at most the maximum, %1.</source>
        <translation>リセット値は最大値 %1 以下にしてください。</translation>
    </message>
    <message>
        <source>With this counter and alarm type the setpoint must lie within %1 to %2.</source>
        <translation>このカウンタと警報種別では、設定値は %1～%2 にしてください。</translation>
    </message>
    <message>
        <source>The hysteresis must be less than the counter&apos;s range, %1.</source>
        <translation>ヒステリシスはカウンタの幅 %1 より小さくしてください。</translation>
    </message>
    <message>
        <source>Setpoint minus hysteresis must stay above %1. Raise the setpoint or reduce the hysteresis.</source>
        <translation>設定値 − ヒステリシスは %1 より大きい必要があります。設定値を上げるか、ヒステリシスを小さくしてください。</translation>
    </message>
    <message>
        <source>Setpoint plus hysteresis must stay below %1. Lower the setpoint or reduce the hysteresis.</source>
        <translation>設定値 + ヒステリシスは %1 より小さい必要があります。設定値を下げるか、ヒステリシスを小さくしてください。</translation>
    </message>
    <message>
        <source>This alarm watches a value that the data type does not measure.</source>
        <translation>この警報が監視する値は、現在のデータ種別では測定されません。</translation>
    </message>
    <message>
        <source>Z latch needs firmware 1.11 or later, and this module has %1. Choose reset or off.</source>
        <translation>Z ラッチにはファームウェア 1.11 以降が必要ですが、このユニットは %1 です。リセットか無効を選んでください。</translation>
    </message>
    <message>
        <source>Angle offset</source>
        <translation>角度オフセット</translation>
    </message>
    <message>
        <source>Angle span</source>
        <translation>角度スパン</translation>
    </message>
    <message>
        <source>How far the shaft turns from 0 % to 100 %.</source>
        <translation>0 % から 100 % までの軸の回転角です。</translation>
    </message>
    <message>
        <source>Rotating direction</source>
        <translation>入力回転方向</translation>
    </message>
    <message>
        <source>CW (clockwise)</source>
        <translation>CW（時計回り）</translation>
    </message>
    <message>
        <source>CCW (counterclockwise)</source>
        <translation>CCW（反時計回り）</translation>
    </message>
    <message>
        <source>Whether the analog output is in use.</source>
        <translation>アナログ出力を使うかどうかです。</translation>
    </message>
    <message>
        <source>Output range</source>
        <translation>出力レンジ</translation>
    </message>
    <message>
        <source>Voltage comes out at VO and VCOM, current at IO and ICOM.</source>
        <translation>電圧は VO と VCOM、電流は IO と ICOM から出力されます。</translation>
    </message>
    <message>
        <source>Output clear value</source>
        <translation>出力クリア値</translation>
    </message>
    <message>
        <source>Output on communication loss</source>
        <translation>通信断時出力</translation>
    </message>
    <message>
        <source>Hold the last value</source>
        <translation>出力値保持</translation>
    </message>
    <message>
        <source>Go to the clear value</source>
        <translation>出力クリア値</translation>
    </message>
    <message>
        <source>Input out of range</source>
        <translation>入力範囲異常</translation>
    </message>
    <message>
        <source>ADC error</source>
        <translation>ADC 異常</translation>
    </message>
    <message>
        <source>Output wire broken</source>
        <translation>出力断線</translation>
    </message>
    <message>
        <source>Synchro input, analog output</source>
        <translation>セルシン入力、アナログ出力</translation>
    </message>
    <message>
        <source>Capture angle offset</source>
        <translation>角度オフセット実行</translation>
    </message>
    <message>
        <source>The shaft&apos;s present position becomes 0°.</source>
        <translation>軸の現在位置を 0° にします。</translation>
    </message>
    <message>
        <source>Test the analog output</source>
        <translation>アナログ出力テスト</translation>
    </message>
    <message>
        <source>Voltage output</source>
        <translation>電圧出力</translation>
    </message>
    <message>
        <source>Voltage output common</source>
        <translation>電圧出力コモン</translation>
    </message>
    <message>
        <source>Reference signal %1</source>
        <translation>同期信号入力 %1</translation>
    </message>
    <message>
        <source>Synchro input %1</source>
        <translation>セルシン入力 %1</translation>
    </message>
    <message>
        <source>Current output</source>
        <translation>電流出力</translation>
    </message>
    <message>
        <source>Current output common</source>
        <translation>電流出力コモン</translation>
    </message>
    <message>
        <source>Capture the angle offset with the shaft at its zero position.</source>
        <translation>軸をゼロ位置に合わせて、角度オフセットを実行してください。</translation>
    </message>
    <message>
        <source>Check the analog output with a meter, and trim it if needed.</source>
        <translation>アナログ出力を測定器で確認し、必要なら微調整してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Type digits with at most one decimal mark.</source>
        <translation>「%1」は数値ではありません。数字と、小数点 1 つまでで入力してください。</translation>
    </message>
    <message>
        <source>The comma in &quot;%1&quot; could mark thousands or decimals. Leave it out, or use a point.</source>
        <translation>「%1」のカンマは桁区切りとも小数点とも取れます。省くか、ピリオドを使ってください。</translation>
    </message>
    <message>
        <source>The table has %1 points. It needs 3 to 32, or none to switch linearization off.</source>
        <translation>折れ点が %1 点あります。3～32 点、または折れ線リニアライズを無効にする場合は 0 点にしてください。</translation>
    </message>
    <message>
        <source>Point %1 is out of range. X and Y must lie within -15.00 to 115.00 %.</source>
        <translation>折れ点 %1 は範囲外です。X と Y は -15.00～115.00 % にしてください。</translation>
    </message>
    <message>
        <source>X must rise from point to point, but point %1 has %2 after %3.</source>
        <translation>X は折れ点ごとに増加する必要がありますが、折れ点 %1 は %3 の次が %2 です。</translation>
    </message>
    <message>
        <source>This is not a list of points.</source>
        <translation>折れ点の一覧ではありません。</translation>
    </message>
    <message>
        <source>[] for off, or 3 to 32 pairs [[x, y], ...] in percent</source>
        <translation>無効は []、有効は 3～32 組の [[x, y], ...]（%）</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>Zero scale and full scale are equal, so the value can never change.</source>
        <translation>ゼロとフルのスケーリング値が同じため、値が変化しません。</translation>
    </message>
    <message>
        <source>%1 is not an R7 Studio recording. Choose a *.r7rec file.</source>
        <translation>%1 は R7 Studio の記録ファイルではありません。*.r7rec ファイルを選んでください。</translation>
    </message>
    <message>
        <source>Exported %1 rows to %2.</source>
        <translation>%1 行を %2 にエクスポートしました。</translation>
    </message>
    <message>
        <source>%1 Excel shows only the first %2; export a shorter range for it.</source>
        <translation>%1 Excel で表示できるのは先頭の %2 行までです。範囲を短くしてエクスポートしてください。</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>データなし</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>書込</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>トリガ</translation>
    </message>
    <message>
        <source>%1 ends before the recording starts, so it holds no data.</source>
        <translation>%1 は記録の開始前で切れているため、データがありません。</translation>
    </message>
    <message>
        <source>The recording has reached its limit of %1 changes of parameters. Start a new one.</source>
        <translation>記録がパラメータ変更回数の上限 %1 に達しました。新しい記録を開始してください。</translation>
    </message>
    <message>
        <source>The report&apos;s name must end in .pdf, .html or .csv.</source>
        <translation>報告書のファイル名は .pdf、.html、.csv のいずれかで終わるようにしてください。</translation>
    </message>
    <message>
        <source>The profile maps no live values. Add its [live] table.</source>
        <translation>プロファイルに現在値の割付がありません。[live] テーブルを追加してください。</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>識別子</translation>
    </message>
    <message>
        <source>Check [identity] in %1.</source>
        <translation>%1 の [identity] を確認してください。</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>シミュレータ</translation>
    </message>
    <message>
        <source>The module reports station %1. Set its rotary switches to 03 to EF.</source>
        <translation>ユニットの局アドレスが %1 です。ロータリスイッチを 03～EF に設定してください。</translation>
    </message>
    <message>
        <source>Name the serial port, as in jack:/dev/ttyUSB0 or jack:COM3.</source>
        <translation>jack:/dev/ttyUSB0 や jack:COM3 のように、シリアルポートを指定してください。</translation>
    </message>
    <message>
        <source>Give the controller&apos;s host and, if it is not 502, its port, as in m3://plc1:502.</source>
        <translation>m3://plc1:502 のように、コントローラのホストと、502 以外ならポートを指定してください。</translation>
    </message>
    <message>
        <source>Options follow a question mark, as in sim:?cycle=125us.</source>
        <translation>オプションは sim:?cycle=125us のように、疑問符の後に書いてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a cycle time. Give 125us to 64ms.</source>
        <translation>「%1」は周期ではありません。125us～64ms で指定してください。</translation>
    </message>
    <message>
        <source>The controller relays neither commands nor messages. Enable them in its program, or use watch://.</source>
        <translation>コントローラがコマンドもメッセージも中継しません。プログラムで有効にするか、watch:// を使ってください。</translation>
    </message>
    <message>
        <source>Station %1 has no live data. Check that the controller exchanges DATA_RWA with it.</source>
        <translation>局 %1 の現在値がありません。コントローラが DATA_RWA を交信しているか確認してください。</translation>
    </message>
    <message>
        <source>Station %1 is not ready for commands. Wait a moment, then try again.</source>
        <translation>局 %1 はコマンドを受け付けられません。少し待ってからやり直してください。</translation>
    </message>
    <message>
        <source>Station %1 did not answer the controller. Check its power and the MECHATROLINK cable.</source>
        <translation>局 %1 がコントローラに応答しません。電源と MECHATROLINK ケーブルを確認してください。</translation>
    </message>
    <message>
        <source>The controller did not relay the request to station %1. Enable that in its program, or use the configurator jack.</source>
        <translation>コントローラが局 %1 へ要求を中継しませんでした。プログラムで有効にするか、設定用コネクタを使ってください。</translation>
    </message>
    <message>
        <source>The message is too long for the controller. Use fewer linearization points, or the configurator jack.</source>
        <translation>メッセージがコントローラの上限より長くなっています。折れ点を減らすか、設定用コネクタを使ってください。</translation>
    </message>
    <message>
        <source>The controller gave the unknown result %1. Check its mailbox program.</source>
        <translation>コントローラが不明な結果 %1 を返しました。メールボックスのプログラムを確認してください。</translation>
    </message>
    <message>
        <source>The mailbox has layout version %1, and this R7 Studio knows only 1. Please update it.</source>
        <translation>メールボックスのレイアウトはバージョン %1 ですが、この R7 Studio は 1 だけに対応しています。更新してください。</translation>
    </message>
    <message>
        <source>The controller gave an answer of %1 bytes, more than the mailbox holds. Check its mailbox program.</source>
        <translation>コントローラの応答が %1 バイトあり、メールボックスの容量を超えています。メールボックスのプログラムを確認してください。</translation>
    </message>
    <message>
        <source>Undecodable bytes</source>
        <translation>解読できないバイト列</translation>
    </message>
    <message>
        <source>There is no host named %1. Check the spelling, or give its IP address.</source>
        <translation>ホスト %1 が見つかりません。つづりを確認するか、IP アドレスで指定してください。</translation>
    </message>
    <message>
        <source>%1 cannot be reached. Check the cable, the address and this PC&apos;s network settings.</source>
        <translation>%1 に到達できません。ケーブル、アドレス、この PC のネットワーク設定を確認してください。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost. Check the cable and the controller.</source>
        <translation>%1 との接続が切れました。ケーブルとコントローラを確認してください。</translation>
    </message>
    <message>
        <source>There is no serial port %1. Plug the adapter in, and check the port&apos;s name.</source>
        <translation>シリアルポート %1 がありません。アダプタを挿し、ポート名を確認してください。</translation>
    </message>
    <message>
        <source>%1 is in use. Close the other program that has it open.</source>
        <translation>%1 は使用中です。開いているほかのプログラムを終了してください。</translation>
    </message>
    <message>
        <source>%1 cannot be set up as a serial port. Check the port&apos;s name and the line settings.</source>
        <translation>%1 をシリアルポートとして設定できません。ポート名と通信条件を確認してください。</translation>
    </message>
    <message>
        <source>Nothing answered on %1 within %2 ms. Check the cable, the module&apos;s power and the line settings. %3</source>
        <translation>%1 で %2 ms 以内に応答がありませんでした。ケーブル、ユニットの電源、通信条件を確認してください。%3</translation>
    </message>
    <message>
        <source>The module refused the value for register %1. Check its range and, for an adjustment, the load.</source>
        <translation>ユニットがレジスタ %1 の値を拒否しました。値の範囲を、調整の場合は荷重も確認してください。</translation>
    </message>
    <message>
        <source>%1: done</source>
        <translation>%1: 完了</translation>
    </message>
    <message>
        <source>Check [line] in %1.</source>
        <translation>%1 の [line] を確認してください。</translation>
    </message>
    <message>
        <source>The simulated cable is unplugged. Plug it in again in the simulator panel.</source>
        <translation>模擬ケーブルが抜けています。シミュレータのパネルで挿し直してください。</translation>
    </message>
    <message>
        <source>The simulated module did not answer.</source>
        <translation>模擬ユニットが応答しませんでした。</translation>
    </message>
    <message>
        <source>There is no fault &quot;%1&quot;. %2</source>
        <translation>模擬障害「%1」はありません。%2</translation>
    </message>
    <message>
        <source>Station %1 has no control &quot;%2&quot;. %3</source>
        <translation>局 %1 に操作量「%2」はありません。%3</translation>
    </message>
    <message>
        <source>Load on channel %1</source>
        <translation>チャネル %1 の荷重</translation>
    </message>
    <message>
        <source>Encoder frequency</source>
        <translation>エンコーダ周波数</translation>
    </message>
    <message>
        <source>Pulse the LCH input</source>
        <translation>LCH にパルスを入力</translation>
    </message>
    <message>
        <source>Pulse the RST input</source>
        <translation>RST にパルスを入力</translation>
    </message>
    <message>
        <source>Shaft angle</source>
        <translation>軸の角度</translation>
    </message>
    <message>
        <source>Controller&apos;s output value</source>
        <translation>コントローラの出力値</translation>
    </message>
    <message>
        <source>Synchro wire broken</source>
        <translation>セルシン断線</translation>
    </message>
    <message>
        <source>Meter on the output</source>
        <translation>出力の測定値</translation>
    </message>
    <message>
        <source>Cannot listen on port %1: %2. Choose another port.</source>
        <translation>ポート %1 で待ち受けできません: %2。別のポートにしてください。</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>調整</translation>
    </message>
    <message>
        <source>Take the load off, so that only the dead weight remains. Wait until the reading is steady.</source>
        <translation>荷重を外して自重だけにし、読み値が安定するまで待ちます。</translation>
    </message>
    <message>
        <source>Put on a known load, and type the number that the controller should receive for it.</source>
        <translation>既知の荷重を掛けて、そのときコントローラに送る数値を入力します。</translation>
    </message>
    <message>
        <source>Drive the output</source>
        <translation>出力する</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>カウント</translation>
    </message>
    <message>
        <source>Move the axis. The count should rise in the forward direction; if it falls, swap phases A and B.</source>
        <translation>軸を動かします。正転でカウントが増えれば正常です。減る場合は A 相と B 相を入れ替えてください。</translation>
    </message>
    <message>
        <source>Reset and preset</source>
        <translation>リセットとプリセット</translation>
    </message>
    <message>
        <source>Outputs A and B</source>
        <translation>出力 A・B</translation>
    </message>
    <message>
        <source>No alarm is set for this data type. Choose an alarm type under Parameters.</source>
        <translation>このデータ種別の警報は設定されていません。「パラメータ」で警報種別を選んでください。</translation>
    </message>
    <message>
        <source>Trips at %1, ends at %2</source>
        <translation>%1 で動作、%2 で復帰</translation>
    </message>
    <message>
        <source>%1: done. Before: %2. After: %3.</source>
        <translation>%1: 完了。実行前: %2、実行後: %3。</translation>
    </message>
    <message>
        <source>No live data</source>
        <translation>現在値なし</translation>
    </message>
    <message>
        <source>%1 is steady, within %2</source>
        <translation>%1 は安定しています（変動 %2）</translation>
    </message>
    <message>
        <source>%1 is moving, by %2</source>
        <translation>%1 は変動しています（%2）</translation>
    </message>
    <message>
        <source>Turn the shaft to the position that should read 0°, hold it there, and capture the offset.</source>
        <translation>軸を 0° にしたい位置に合わせて固定し、角度オフセットを実行します。</translation>
    </message>
    <message>
        <source>Turn the shaft to the position that should read 100 %, and hold it there. It must be at least 60° from the offset.</source>
        <translation>軸を 100 % にしたい位置に合わせて固定します。オフセットから 60° 以上離れている必要があります。</translation>
    </message>
    <message>
        <source>Teach the curve</source>
        <translation>折れ線のティーチング</translation>
    </message>
    <message>
        <source>True value</source>
        <translation>真値</translation>
    </message>
    <message>
        <source>Taught points</source>
        <translation>ティーチング点</translation>
    </message>
    <message>
        <source>The table is in the file now. Write to send it to the module.</source>
        <translation>折れ線をファイルに反映しました。ユニットに送るには書込を行ってください。</translation>
    </message>
    <message>
        <source>Add this position</source>
        <translation>この位置を追加</translation>
    </message>
    <message>
        <source>Make the table…</source>
        <translation>折れ線を作成…</translation>
    </message>
    <message>
        <source>Trim the output</source>
        <translation>出力の微調整</translation>
    </message>
    <message>
        <source>The meter reads</source>
        <translation>測定器の読み値</translation>
    </message>
    <message>
        <source>Drive %1 %</source>
        <translation>%1 % を出力</translation>
    </message>
    <message>
        <source>A synchro, two load cells and an encoder. Nothing real can move.</source>
        <translation>セルシン、ロードセル 2 点、エンコーダを模擬します。実機は動きません。</translation>
    </message>
    <message>
        <source>Timeout (ms)</source>
        <translation>タイムアウト（ms）</translation>
    </message>
    <message>
        <source>Send command bits whose positions are only assumed</source>
        <translation>位置が推定にすぎないコマンドビットも送信する</translation>
    </message>
    <message>
        <source>Connect to a machine</source>
        <translation>装置に接続</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>コントローラ</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>シリアルポート</translation>
    </message>
    <message>
        <source>Mailbox register</source>
        <translation>メールボックスのレジスタ</translation>
    </message>
    <message>
        <source>Register type</source>
        <translation>レジスタ種別</translation>
    </message>
    <message>
        <source>First register</source>
        <translation>先頭レジスタ</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>伝送速度</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>パリティ</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>プロファイル</translation>
    </message>
    <message>
        <source>Built-in (unconfirmed)</source>
        <translation>内蔵（未確認）</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>No serial port found. Plug the adapter in, and it appears here.</source>
        <translation>シリアルポートが見つかりません。アダプタを挿すとここに表示されます。</translation>
    </message>
    <message>
        <source>%1 was unplugged.</source>
        <translation>%1 が抜かれました。</translation>
    </message>
    <message>
        <source>%1 was plugged in.</source>
        <translation>%1 が挿されました。</translation>
    </message>
    <message>
        <source>Show equal values too</source>
        <translation>一致する値も表示</translation>
    </message>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>比較対象</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Factory defaults</source>
        <translation>初期値</translation>
    </message>
    <message>
        <source>Backup of %1</source>
        <translation>%1 のバックアップ</translation>
    </message>
    <message>
        <source>%1 match, %2 differ, %3 on one side only.</source>
        <translation>一致 %1、不一致 %2、片方のみ %3。</translation>
    </message>
    <message>
        <source>Input X (%)</source>
        <translation>入力 X（%）</translation>
    </message>
    <message>
        <source>Output Y (%)</source>
        <translation>出力 Y（%）</translation>
    </message>
    <message>
        <source>In the module</source>
        <translation>ユニットの値</translation>
    </message>
    <message>
        <source>Live (signal chain assumed)</source>
        <translation>現在値（演算順序は推定）</translation>
    </message>
    <message>
        <source>Error (%)</source>
        <translation>誤差（%）</translation>
    </message>
    <message>
        <source>Shaft angle (°)</source>
        <translation>軸の角度（°）</translation>
    </message>
    <message>
        <source>Select a point first.</source>
        <translation>先に折れ点を選んでください。</translation>
    </message>
    <message>
        <source>Switch linearization on first.</source>
        <translation>先に折れ線リニアライズを有効にしてください。</translation>
    </message>
    <message>
        <source>Fit a table</source>
        <translation>折れ線近似</translation>
    </message>
    <message>
        <source>Measured data</source>
        <translation>測定データ</translation>
    </message>
    <message>
        <source>Choose a CSV file…</source>
        <translation>CSV ファイルを選択…</translation>
    </message>
    <message>
        <source>CSV and text files (*.csv *.tsv *.txt)</source>
        <translation>CSV・テキストファイル (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>元データ</translation>
    </message>
    <message>
        <source>Columns of X and Y, such as 2,3</source>
        <translation>X と Y の列（例 2,3）</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>The arm&apos;s angle at %1 % (°)</source>
        <translation>%1 % でのアームの角度（°）</translation>
    </message>
    <message>
        <source>Use this table</source>
        <translation>この折れ線を使う</translation>
    </message>
    <message>
        <source>Value at %1 %</source>
        <translation>%1 % での値</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>パーセント</translation>
    </message>
    <message>
        <source>Hundredths of a percent</source>
        <translation>パーセント値の 100 倍</translation>
    </message>
    <message>
        <source>Degrees (%1° is 100 %)</source>
        <translation>角度（%1° が 100 %）</translation>
    </message>
    <message>
        <source>A range, from 0 % to 100 %</source>
        <translation>0 % と 100 % の値を指定</translation>
    </message>
    <message>
        <source>Unit of %1</source>
        <translation>%1 の単位</translation>
    </message>
    <message>
        <source>Choose a file with X and Y in two columns, or a shape.</source>
        <translation>X と Y の 2 列があるファイルか、形状を選んでください。</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>処理中…</translation>
    </message>
    <message>
        <source>Use linearization</source>
        <translation>折れ線リニアライズを使う</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>スナップ</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>全体を表示</translation>
    </message>
    <message>
        <source>Copy for a spreadsheet</source>
        <translation>表計算ソフト用にコピー</translation>
    </message>
    <message>
        <source>Paste from a spreadsheet</source>
        <translation>表計算ソフトから貼り付け</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>CSV で保存…</translation>
    </message>
    <message>
        <source>Import or fit…</source>
        <translation>取込・近似…</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>クリップボード</translation>
    </message>
    <message>
        <source>%1 of 32 points</source>
        <translation>%1 / 32 点</translation>
    </message>
    <message>
        <source>Frame log</source>
        <translation>フレームログ</translation>
    </message>
    <message>
        <source>Commands and messages appear here. Live polling is left out unless it fails.</source>
        <translation>コマンドとメッセージをここに表示します。現在値のポーリングは、失敗したときだけ表示します。</translation>
    </message>
    <message>
        <source>Save the log…</source>
        <translation>ログを保存…</translation>
    </message>
    <message>
        <source>Clear the log</source>
        <translation>ログを消去</translation>
    </message>
    <message>
        <source>Log files (*.log)</source>
        <translation>ログファイル (*.log)</translation>
    </message>
    <message>
        <source>The file was not saved.</source>
        <translation>ファイルを保存できませんでした。</translation>
    </message>
    <message>
        <source>The module&apos;s front</source>
        <translation>ユニットの前面</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>再読出</translation>
    </message>
    <message>
        <source>Clear alarms</source>
        <translation>アラームクリア</translation>
    </message>
    <message>
        <source>Connect to the module to see its status and identity.</source>
        <translation>ステータスと ID 情報を見るには、ユニットに接続してください。</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>端子番号</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号名</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>機能</translation>
    </message>
    <message>
        <source>Edit it on the Linearization tab.</source>
        <translation>折れ線リニアライズタブで編集します。</translation>
    </message>
    <message>
        <source>No parameter matches. Clear the search, or show all.</source>
        <translation>該当するパラメータはありません。検索を消すか、すべて表示にしてください。</translation>
    </message>
    <message>
        <source>Find a parameter</source>
        <translation>パラメータを検索</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>All parameters</source>
        <translation>すべてのパラメータ</translation>
    </message>
    <message>
        <source>Different from the module</source>
        <translation>ユニットと異なるもの</translation>
    </message>
    <message>
        <source>Changed from the default</source>
        <translation>初期値から変更したもの</translation>
    </message>
    <message>
        <source>03 to EF in hexadecimal, as on the rotary switches.</source>
        <translation>ロータリスイッチと同じく、16 進数の 03～EF です。</translation>
    </message>
    <message>
        <source>Option %1</source>
        <translation>オプション %1</translation>
    </message>
    <message>
        <source>Module read at %1</source>
        <translation>ユニット読出 %1</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>新しい値</translation>
    </message>
    <message>
        <source>Write to the module</source>
        <translation>ユニットに書き込む</translation>
    </message>
    <message>
        <source>Review and write</source>
        <translation>確認と書込</translation>
    </message>
    <message>
        <source>Reading the module first…</source>
        <translation>先にユニットを読み出しています…</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>書込中…</translation>
    </message>
    <message>
        <source>This cannot be written yet</source>
        <translation>このままでは書き込めません</translation>
    </message>
    <message>
        <source>Changes to write: %1</source>
        <translation>書き込む変更: %1 件</translation>
    </message>
    <message>
        <source>Written and verified</source>
        <translation>書込と照合が完了しました</translation>
    </message>
    <message>
        <source>Not every station was written</source>
        <translation>書き込めなかった局があります</translation>
    </message>
    <message>
        <source>The write did not succeed</source>
        <translation>書込に失敗しました</translation>
    </message>
    <message>
        <source>%1 was deleted or moved. Save it to keep its values.</source>
        <translation>%1 は削除または移動されました。値を残すには保存してください。</translation>
    </message>
    <message>
        <source>%1 has changed on disk.</source>
        <translation>%1 がディスク上で変更されました。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>再読込</translation>
    </message>
    <message>
        <source>%1 is for another model now. Close it and open it again.</source>
        <translation>%1 は別の形式用になっています。閉じてから開き直してください。</translation>
    </message>
    <message>
        <source>The trend has stopped. %1</source>
        <translation>トレンドを停止しました。%1</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Recording has stopped; what was recorded so far can be opened. %1</source>
        <translation>記録を停止しました。ここまでの記録は開くことができます。%1</translation>
    </message>
    <message>
        <source>R7 Studio ended with unsaved edits at %1.</source>
        <translation>%1 に、未保存の編集を残したまま R7 Studio が終了しました。</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>回復</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>Station %1 has unsaved edits of its own. Save or close it, then recover.</source>
        <translation>局 %1 には別の未保存の編集があります。保存するか閉じてから回復してください。</translation>
    </message>
    <message>
        <source>Station %1: the output test has ended. %2</source>
        <translation>局 %1: 出力テストが終了しました。%2</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>復元…</translation>
    </message>
    <message>
        <source>Finish…</source>
        <translation>書込を完了…</translation>
    </message>
    <message>
        <source>Station %1 has serial %2, but its file is from %3. If the module was replaced, set it up from the file or a backup.</source>
        <translation>局 %1 のシリアル番号は %2 ですが、ファイルは %3 のものです。ユニットを交換した場合は、ファイルかバックアップから設定してください。</translation>
    </message>
    <message>
        <source>From the file…</source>
        <translation>ファイルから…</translation>
    </message>
    <message>
        <source>From a backup…</source>
        <translation>バックアップから…</translation>
    </message>
    <message>
        <source>OUTPUT ACTIVE: %1</source>
        <translation>出力中: %1</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>解除</translation>
    </message>
    <message>
        <source>Unknown device</source>
        <translation>不明な機器</translation>
    </message>
    <message>
        <source>Take the module&apos;s values</source>
        <translation>ユニットの値をすべて取り込む</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>見つかりません</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>オフライン</translation>
    </message>
    <message>
        <source>Partly written</source>
        <translation>書込が途中</translation>
    </message>
    <message>
        <source>Other model</source>
        <translation>形式が不一致</translation>
    </message>
    <message>
        <source>No file</source>
        <translation>ファイルなし</translation>
    </message>
    <message>
        <source>Differs (%1)</source>
        <translation>不一致（%1）</translation>
    </message>
    <message>
        <source>Cable unplugged</source>
        <translation>ケーブルを抜く</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>最新値</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Std. dev.</source>
        <translation>標準偏差</translation>
    </message>
    <message>
        <source>Samples/s</source>
        <translation>サンプル/s</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>全体表示</translation>
    </message>
    <message>
        <source>The whole history. Click or drag to go there.</source>
        <translation>履歴の全体です。クリックまたはドラッグでその位置へ移動します。</translation>
    </message>
    <message>
        <source>Recorded from %1, for %2 s</source>
        <translation>%1 から %2 秒間の記録</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>立ち上がり</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>立ち下がり</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>エッジ</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Seconds before</source>
        <translation>プリトリガ（秒）</translation>
    </message>
    <message>
        <source>Seconds after</source>
        <translation>ポストトリガ（秒）</translation>
    </message>
    <message>
        <source>Such as kg or mm; empty for the usual unit</source>
        <translation>kg、mm など（空欄で標準の単位）</translation>
    </message>
    <message>
        <source>Value at %1 counts</source>
        <translation>%1 カウントでの値</translation>
    </message>
    <message>
        <source>The two values must differ.</source>
        <translation>2 つの値は異なる必要があります。</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>エクスポートしています…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Connect to a machine, try the simulated modules, or open a recording.</source>
        <translation>装置に接続するか、模擬ユニットを試すか、記録ファイルを開いてください。</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Time range</source>
        <translation>表示期間</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>カウント値</translation>
    </message>
    <message>
        <source>Engineering units</source>
        <translation>実量値</translation>
    </message>
    <message>
        <source>An axis for each channel</source>
        <translation>チャネルごとに軸を分ける</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>カーソル</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>記録</translation>
    </message>
    <message>
        <source>Give the selected channel a unit of your own…</source>
        <translation>選択したチャネルに独自の単位を設定…</translation>
    </message>
    <message>
        <source>The range as CSV…</source>
        <translation>この範囲を CSV で…</translation>
    </message>
    <message>
        <source>Everything as CSV…</source>
        <translation>すべてを CSV で…</translation>
    </message>
    <message>
        <source>The chart as PNG or PDF…</source>
        <translation>グラフを PNG・PDF で…</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>追従</translation>
    </message>
    <message>
        <source>Triggered</source>
        <translation>トリガ成立</translation>
    </message>
    <message>
        <source>Waiting for the trigger</source>
        <translation>トリガ待ち</translation>
    </message>
    <message>
        <source>Recording: %1 MB</source>
        <translation>記録中: %1 MB</translation>
    </message>
    <message>
        <source>Triggered at %1. The chart is paused there.</source>
        <translation>%1 にトリガが成立しました。グラフはその位置で一時停止しています。</translation>
    </message>
    <message>
        <source>Recordings (*.r7rec)</source>
        <translation>記録ファイル (*.r7rec)</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>トレンド</translation>
    </message>
    <message>
        <source>%1 (bit %2 assumed)</source>
        <translation>%1（ビット %2 と推定）</translation>
    </message>
    <message>
        <source>%1 already exists. Replace it?</source>
        <translation>%1 は既にあります。置き換えますか？</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置き換える</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>About R7 Studio</source>
        <translation>R7 Studio について</translation>
    </message>
    <message>
        <source>R7 Studio follows the manuals, but has not been tried on a physical module. It is not a product of MG Co.</source>
        <translation>R7 Studio は取扱説明書に基づいていますが、実機での動作確認は行っていません。MG Co. の製品ではありません。</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新規作成</translation>
    </message>
    <message>
        <source>Open file…</source>
        <translation>ファイルを開く…</translation>
    </message>
    <message>
        <source>Open folder…</source>
        <translation>フォルダを開く…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近使った項目</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>名前を付けて保存…</translation>
    </message>
    <message>
        <source>Save all</source>
        <translation>すべて保存</translation>
    </message>
    <message>
        <source>Close file</source>
        <translation>ファイルを閉じる</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>報告書…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Reset all to defaults</source>
        <translation>すべて初期値に戻す</translation>
    </message>
    <message>
        <source>Connect…</source>
        <translation>接続…</translation>
    </message>
    <message>
        <source>Try the simulated modules</source>
        <translation>模擬ユニットを試す</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>切断</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>読出</translation>
    </message>
    <message>
        <source>Read all</source>
        <translation>すべて読出</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>書込…</translation>
    </message>
    <message>
        <source>Write all…</source>
        <translation>すべて書込…</translation>
    </message>
    <message>
        <source>History and compare…</source>
        <translation>履歴と比較…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>System language</source>
        <translation>システムの言語</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>テーマ</translation>
    </message>
    <message>
        <source>System theme</source>
        <translation>システムのテーマ</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>ツールバー</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Parameter files (*.r7.toml)</source>
        <translation>パラメータファイル (*.r7.toml)</translation>
    </message>
    <message>
        <source>The file cannot be made.</source>
        <translation>ファイルを作成できません。</translation>
    </message>
    <message>
        <source>Every station address is in use. Close a file first.</source>
        <translation>すべての局アドレスが使われています。先にファイルを閉じてください。</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>ファイルを開けません。</translation>
    </message>
    <message>
        <source>Parameter files and recordings (*.r7.toml *.r7rec)</source>
        <translation>パラメータファイルと記録ファイル (*.r7.toml *.r7rec)</translation>
    </message>
    <message>
        <source>Open a machine&apos;s folder</source>
        <translation>装置のフォルダを開く</translation>
    </message>
    <message>
        <source>Save %1</source>
        <translation>%1 を保存</translation>
    </message>
    <message>
        <source>Saving replaces those changes.</source>
        <translation>保存するとその変更は失われます。</translation>
    </message>
    <message>
        <source>Save the changes first?</source>
        <translation>先に変更を保存しますか？</translation>
    </message>
    <message>
        <source>The report was not saved.</source>
        <translation>報告書を保存できませんでした。</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>シミュレーション</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>記録中</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>接続中…</translation>
    </message>
    <message>
        <source>%1 (bits assumed)</source>
        <translation>%1（ビットは推定）</translation>
    </message>
    <message>
        <source>Correct this before you write.</source>
        <translation>書き込む前に修正してください。</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Files that you open appear here. You can also drop them on this window.</source>
        <translation>開いたファイルがここに表示されます。このウィンドウにドロップして開くこともできます。</translation>
    </message>
    <message>
        <source>Set up, calibrate and watch R7G4HML3 MECHATROLINK-III I/O modules.</source>
        <translation>R7G4HML3 MECHATROLINK-III 入出力ユニットの設定・調整・監視。</translation>
    </message>
    <message>
        <source>Through its controller, or a module&apos;s configurator jack.</source>
        <translation>コントローラ経由、またはユニットの設定用コネクタから接続します。</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>局</translation>
    </message>
    <message>
        <source>Unsaved</source>
        <translation>未保存</translation>
    </message>
    <message>
        <source>Calibration needs the module</source>
        <translation>調整にはユニットが必要です</translation>
    </message>
    <message>
        <source>as in the profile</source>
        <translation>プロファイルと一致</translation>
    </message>
    <message>
        <source>%1 (register %2)</source>
        <translation>%1（レジスタ %2）</translation>
    </message>
    <message>
        <source>%1 (registers %2 to %3)</source>
        <translation>%1（レジスタ %2～%3）</translation>
    </message>
    <message>
        <source>Before the write</source>
        <translation>書込前</translation>
    </message>
    <message>
        <source>Partly written: keep the machine stopped</source>
        <translation>書込が途中で止まりました。装置を停止したままにしてください</translation>
    </message>
    <message>
        <source>Apply %1, wait until it is steady, and press Enter.</source>
        <translation>%1 を加え、安定してから Enter を押してください。</translation>
    </message>
    <message>
        <source>There is no channel %1. r7ctl monitor shows their names.</source>
        <translation>チャネル %1 はありません。名前は r7ctl monitor で確認できます。</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>遅れ</translation>
    </message>
    <message>
        <source>There are no samples in this range.</source>
        <translation>この範囲にはサンプルがありません。</translation>
    </message>
    <message>
        <source>Give --value with these, separated by commas: %1.</source>
        <translation>--value に次の値をカンマ区切りで指定してください: %1。</translation>
    </message>
    <message>
        <source>There is no calculator &quot;%1&quot;. Choose one of these.</source>
        <translation>「%1」という計算はありません。この中から選んでください。</translation>
    </message>
    <message>
        <source>%1 is not on the checklist.</source>
        <translation>%1 はチェックリストにありません。</translation>
    </message>
    <message>
        <source>Fetch one station&apos;s last N cycles without a gap, from the controller&apos;s sample buffer.</source>
        <translation>コントローラのサンプルバッファから、1 局の直近 N 周期を欠けなく取得します。</translation>
    </message>
    <message>
        <source>A capture of one action, such as ch1.zero, or ch0.span:40 with its value.</source>
        <translation>1 つの操作のキャプチャ（例: ch1.zero、値付きなら ch0.span:40）。</translation>
    </message>
    <message>
        <source>Store the result in this parameter file.</source>
        <translation>結果をこのパラメータファイルに保存します。</translation>
    </message>
    <message>
        <source>The largest error that passes, in the channel&apos;s unit.</source>
        <translation>合格とする最大の誤差（チャネルの単位）。</translation>
    </message>
    <message>
        <source>Test a controller&apos;s mailbox program</source>
        <translation>コントローラのメールボックスプログラムを検査します</translation>
    </message>
    <message>
        <source>Find the registers that move with a shaft or a load</source>
        <translation>軸や荷重に合わせて動くレジスタを探します</translation>
    </message>
    <message>
        <source>Without NAME, this lists the model&apos;s calculators.</source>
        <translation>NAME を省くと、その形式の計算を一覧します。</translation>
    </message>
    <message>
        <source>Check a channel against known values</source>
        <translation>既知の値でチャネルを検査します</translation>
    </message>
    <message>
        <source>Find the noise in a recording</source>
        <translation>記録ファイルのノイズを調べます</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>あり</translation>
    </message>
    <message>
        <source>No</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>レジスタ</translation>
    </message>
    <message>
        <source>%1 moves.</source>
        <translation>%1 が動いています。</translation>
    </message>
    <message>
        <source>Now turn the shaft, or change the load. Ctrl-C ends the search.</source>
        <translation>軸を回すか、荷重を変えてください。Ctrl-C で終了します。</translation>
    </message>
    <message>
        <source>The output could not be written: %1. Check the free space on the disk.</source>
        <translation>出力を書き込めませんでした: %1。ディスクの空き容量を確認してください。</translation>
    </message>
    <message>
        <source>One count is %1</source>
        <translation>1 カウントは %1</translation>
    </message>
    <message>
        <source>The mailbox&apos;s first register (1000).</source>
        <translation>メールボックスの先頭レジスタ（1000）。</translation>
    </message>
    <message>
        <source>Station %1: the controller has selected &quot;%2&quot;, so %3 is left empty.</source>
        <translation>局 %1: コントローラが「%2」を選択しているため、%3 は空欄にします。</translation>
    </message>
    <message>
        <source>A snapshot is of one station. Choose it with --station.</source>
        <translation>一括取得は 1 局ずつです。--station で指定してください。</translation>
    </message>
    <message>
        <source>The controller had only %1 consecutive cycles.</source>
        <translation>コントローラにあった連続周期は %1 個だけでした。</translation>
    </message>
    <message>
        <source>Which one (1 to %1)?</source>
        <translation>どれですか（1～%1）？</translation>
    </message>
    <message>
        <source>%1 cycles were missed.</source>
        <translation>%1 周期が欠けています。</translation>
    </message>
    <message>
        <source>Only the last %1 samples are used.</source>
        <translation>最後の %1 サンプルだけを使います。</translation>
    </message>
    <message>
        <source>The unit changes within the range, so only what follows is used.</source>
        <translation>範囲の途中で単位が変わるため、それ以降だけを使います。</translation>
    </message>
    <message>
        <source>Mean %1. Standard deviation %2 (%3 counts). Peak to peak %4 (%5 counts).</source>
        <translation>平均 %1。標準偏差 %2（%3 カウント）。ピーク間 %4（%5 カウント）。</translation>
    </message>
    <message>
        <source>Likely mains hum, %1 Hz</source>
        <translation>電源ハム（%1 Hz）と思われます</translation>
    </message>
    <message>
        <source>Likely %1 × mains hum</source>
        <translation>電源ハムの %1 倍と思われます</translation>
    </message>
    <message>
        <source>Likely %1 × %2 Hz</source>
        <translation>%2 Hz の %1 倍と思われます</translation>
    </message>
    <message>
        <source>Perhaps a part that turns at %1 rpm</source>
        <translation>%1 rpm で回る部品の可能性</translation>
    </message>
    <message>
        <source>The tolerance must be above zero.</source>
        <translation>許容差は 0 より大きくしてください。</translation>
    </message>
    <message>
        <source>A check needs at least two different values.</source>
        <translation>検査には異なる値が 2 つ以上必要です。</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>調整後</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>調整前</translation>
    </message>
    <message>
        <source>%1: largest error %2, hysteresis %3, tolerance ±%4</source>
        <translation>%1: 最大誤差 %2、ヒステリシス %3、許容差 ±%4</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>未測定</translation>
    </message>
    <message>
        <source>%1 (the scaling was not read from the module)</source>
        <translation>%1（スケーリングはユニットから読み出していません）</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Applied</source>
        <translation>基準値</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>誤差</translation>
    </message>
    <message>
        <source>%1 Nothing was sent.</source>
        <translation>%1 何も送信していません。</translation>
    </message>
    <message>
        <source>serial %1 on %2</source>
        <translation>シリアル番号 %1（%2）</translation>
    </message>
    <message>
        <source>This backup comes from a simulator, not from a real module.</source>
        <translation>このバックアップはシミュレータのもので、実機のものではありません。</translation>
    </message>
    <message>
        <source>This backup was made on %1, which may be another machine than %2.</source>
        <translation>このバックアップは %1 で作成されたもので、%2 とは別の装置かもしれません。</translation>
    </message>
    <message>
        <source>Station %1 refuses the controller&apos;s DATA_RWA (CMD_ALM %2), so it has no live data. %3</source>
        <translation>局 %1 がコントローラの DATA_RWA を拒否しているため（CMD_ALM %2）、現在値がありません。%3</translation>
    </message>
    <message>
        <source>Values of the file that were neither set nor confirmed: %1.</source>
        <translation>設定も確認もしていないファイルの値: %1。</translation>
    </message>
    <message>
        <source>Nothing was written, and no value was confirmed.</source>
        <translation>何も書き込まず、どの値も確認していません。</translation>
    </message>
    <message>
        <source>Nothing was written. Values that were read and are equal: %1.</source>
        <translation>何も書き込んでいません。読み出して一致した値: %1。</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>不一致</translation>
    </message>
    <message>
        <source>Entered by hand %1, not read back</source>
        <translation>%1 に手入力（読戻しなし）</translation>
    </message>
    <message>
        <source>Verified earlier: %1</source>
        <translation>以前に照合済み: %1</translation>
    </message>
    <message>
        <source>Checklist</source>
        <translation>チェックリスト</translation>
    </message>
    <message>
        <source>The status word is %1H: %2.</source>
        <translation>ステータスは %1H です: %2。</translation>
    </message>
    <message>
        <source>Each row became a point, so this error does not show whether the rows are right.</source>
        <translation>すべての行が点になったため、この誤差からは行が正しいかどうか分かりません。</translation>
    </message>
    <message>
        <source>This line stands under [%1], so it counts as part of that table. Move it above the first table.</source>
        <translation>この行は [%1] の下にあるため、そのテーブルの一部になります。最初のテーブルより上に移してください。</translation>
    </message>
    <message>
        <source>%1 is read as %2. If you mean %3, leave out the point.</source>
        <translation>%1 は %2 として読みます。%3 の意味であれば点を除いてください。</translation>
    </message>
    <message>
        <source>Give a list of lists, each of %1 to %2 numbers.</source>
        <translation>%1～%2 個の数からなるリストのリストを指定してください。</translation>
    </message>
    <message>
        <source>Each request has function 6 and one register, or function 16 and 1 to 123.</source>
        <translation>各要求は、ファンクション 6 でレジスタ 1 個、またはファンクション 16 で 1～123 個です。</translation>
    </message>
    <message>
        <source>Unit: %1</source>
        <translation>単位: %1</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>設定値</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>お客様</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>装置</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>担当者</translation>
    </message>
    <message>
        <source>Accuracy check</source>
        <translation>精度検査</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>NOT FINISHED</source>
        <translation>未完了</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>実施前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>実施後</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>This is an Excel workbook or another packed file, not text. In Excel, choose Save As and the type CSV UTF-8.</source>
        <translation>これはテキストではなく、Excel ブックなどの圧縮ファイルです。Excel の「名前を付けて保存」で CSV UTF-8 を選んでください。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Check the folder, its permissions and the free space, and that the file is not open in another program.</source>
        <translation>%1 に書き込めません: %2。フォルダ、アクセス権、空き容量と、ほかのプログラムで開いていないかを確認してください。</translation>
    </message>
    <message>
        <source>The line has a no-break or invisible space, as text from a web page or a PDF often does. Retype its spaces.</source>
        <translation>この行には改行なし空白か見えない空白があります。Web ページや PDF からの貼付けでよく起こります。空白を打ち直してください。</translation>
    </message>
    <message>
        <source>Write station = 0x%1.</source>
        <translation>station = 0x%1 と書いてください。</translation>
    </message>
    <message>
        <source>Leave out the number&apos;s leading zeros.</source>
        <translation>数の先頭のゼロを除いてください。</translation>
    </message>
    <message>
        <source>The capture is compressed. Save it again without compression.</source>
        <translation>キャプチャが圧縮されています。圧縮せずに保存し直してください。</translation>
    </message>
    <message>
        <source>Baud rate %1, parity %2, stop bits %3.</source>
        <translation>伝送速度 %1、パリティ %2、ストップビット %3。</translation>
    </message>
    <message>
        <source>Function %1 at %2</source>
        <translation>ファンクション %1、アドレス %2</translation>
    </message>
    <message>
        <source>Write holding registers %1 (function %2): %3</source>
        <translation>保持レジスタ %1 の書込（ファンクション %2）: %3</translation>
    </message>
    <message>
        <source>Read holding registers %1: %2</source>
        <translation>保持レジスタ %1 の読出: %2</translation>
    </message>
    <message>
        <source>Read input registers %1: %2</source>
        <translation>入力レジスタ %1 の読出: %2</translation>
    </message>
    <message>
        <source>(refused, exception %1H)</source>
        <translation>（拒否、例外 %1H）</translation>
    </message>
    <message>
        <source>(no answer)</source>
        <translation>（応答なし）</translation>
    </message>
    <message>
        <source>Modbus RTU. Requests: %1, of which writes: %2.</source>
        <translation>Modbus RTU。要求 %1 件、うち書込 %2 件。</translation>
    </message>
    <message>
        <source>The traffic is not Modbus RTU.</source>
        <translation>この通信は Modbus RTU ではありません。</translation>
    </message>
    <message>
        <source>hexadecimal text</source>
        <translation>16 進テキスト</translation>
    </message>
    <message>
        <source>big-endian</source>
        <translation>ビッグエンディアン</translation>
    </message>
    <message>
        <source>little-endian</source>
        <translation>リトルエンディアン</translation>
    </message>
    <message>
        <source>No common checksum fits.</source>
        <translation>一般的なチェックサムはどれも合いません。</translation>
    </message>
    <message>
        <source>Likely checksum: %1 (%2) over the bytes from offset %3; bytes after it: %4. It fits %5 of %6 different frames.</source>
        <translation>推定チェックサム: %1（%2）、オフセット %3 以降のバイトが対象。後続バイト数: %4。異なるフレーム %6 個中 %5 個に合います。</translation>
    </message>
    <message>
        <source>Byte %1 is the frame&apos;s length less %2.</source>
        <translation>バイト %1 はフレーム長から %2 を引いた値です。</translation>
    </message>
    <message>
        <source>Frames have %1 to %2 bytes.</source>
        <translation>フレーム長は %1～%2 バイトです。</translation>
    </message>
    <message>
        <source>They are ASCII text.</source>
        <translation>ASCII テキストです。</translation>
    </message>
    <message>
        <source>All start with %1.</source>
        <translation>すべて %1 で始まります。</translation>
    </message>
    <message>
        <source>All end with %1.</source>
        <translation>すべて %1 で終わります。</translation>
    </message>
    <message>
        <source>decimal text</source>
        <translation>10 進テキスト</translation>
    </message>
    <message>
        <source>frame %1, offset %2 (%3)</source>
        <translation>フレーム %1、オフセット %2（%3）</translation>
    </message>
    <message>
        <source>not found</source>
        <translation>見つかりません</translation>
    </message>
    <message>
        <source>To the module:</source>
        <translation>ユニットへ:</translation>
    </message>
    <message>
        <source>From the module:</source>
        <translation>ユニットから:</translation>
    </message>
    <message>
        <source>No single register holds the firmware version, so it stays unknown.</source>
        <translation>ファームウェアバージョンを持つレジスタを特定できないため、不明のままにします。</translation>
    </message>
    <message>
        <source>More than one register or parameter changes in the same way.</source>
        <translation>同じように変化するレジスタまたはパラメータが複数あります。</translation>
    </message>
    <message>
        <source>Its register may hold &quot;%1&quot; as well.</source>
        <translation>そのレジスタには「%1」も入っている可能性があります。</translation>
    </message>
    <message>
        <source>Text log</source>
        <translation>テキストログ</translation>
    </message>
    <message>
        <source>Give the line settings like 38400,8N1 or 19200,8E1.</source>
        <translation>通信条件は 38400,8N1 や 19200,8E1 のように指定してください。</translation>
    </message>
    <message>
        <source>USB capture, adapter: %1</source>
        <translation>USB キャプチャ、アダプタ: %1</translation>
    </message>
    <message>
        <source>The capture has kept only the start of some packets. Capture again with no limit on their length.</source>
        <translation>一部のパケットは先頭しか保存されていません。パケット長を制限せずにキャプチャし直してください。</translation>
    </message>
    <message>
        <source>The number is too large.</source>
        <translation>数が大きすぎます。</translation>
    </message>
    <message>
        <source>%1 must be above zero.</source>
        <translation>%1 は使えません。0 より大きい値にしてください。</translation>
    </message>
    <message>
        <source>Shows the channel in a unit of your own, such as kg or mm. The module is not changed.</source>
        <translation>チャネルを kg や mm など任意の単位で表示します。ユニットは変更しません。</translation>
    </message>
    <message>
        <source>Give the channel a unit first.</source>
        <translation>先にチャネルの単位を設定してください。</translation>
    </message>
    <message>
        <source>The controller&apos;s program must be changed to match.</source>
        <translation>コントローラのプログラムも合わせて変更する必要があります。</translation>
    </message>
    <message>
        <source>Round numbers for the controller: %1</source>
        <translation>コントローラ向けの切りのよい値: %1</translation>
    </message>
    <message>
        <source>Sets the scaling so that one count is a round amount of the channel&apos;s unit, such as 0.01 kg.</source>
        <translation>1 カウントが 0.01 kg など切りのよい量になるよう、スケーリングを設定します。</translation>
    </message>
    <message>
        <source>Value of one count</source>
        <translation>1 カウントの値</translation>
    </message>
    <message>
        <source>An LC2&apos;s total is the sum of its channels, but %1 is not %2 + %3.</source>
        <translation>LC2 の合計値は両チャネルの和ですが、%1 は %2 + %3 ではありません。</translation>
    </message>
    <message>
        <source>The test weight must be 10 to 100 % of the full load.</source>
        <translation>分銅は定格荷重の 10～100 % にしてください。</translation>
    </message>
    <message>
        <source>Span from a test weight</source>
        <translation>分銅でスパン調整</translation>
    </message>
    <message>
        <source>Test weight</source>
        <translation>分銅</translation>
    </message>
    <message>
        <source>Full load</source>
        <translation>定格荷重</translation>
    </message>
    <message>
        <source>The description of the %1 exceeds a limit: %2</source>
        <translation>%1 の形式定義が制限を超えています: %2</translation>
    </message>
    <message>
        <source>1 to %1 live channels of 2 or 4 bytes, within bytes 4 to 15</source>
        <translation>バイト 4～15 の範囲に、2 または 4 バイトのチャネルを 1～%1 個</translation>
    </message>
    <message>
        <source>18 terminals</source>
        <translation>端子 18 個</translation>
    </message>
    <message>
        <source>a group for every parameter</source>
        <translation>すべてのパラメータにグループ</translation>
    </message>
    <message>
        <source>The present count is lost.</source>
        <translation>現在のカウント値は失われます。</translation>
    </message>
    <message>
        <source>Latched position (selected)</source>
        <translation>ラッチ位置（選択中）</translation>
    </message>
    <message>
        <source>The top speed is %1 Hz. The frequency is assumed to be that of one phase, whatever the count mode.</source>
        <translation>最高速度は %1 Hz です。周波数はカウントモードによらず 1 相分と推定しています。</translation>
    </message>
    <message>
        <source>The top speed gives more than 100 kHz. Use an encoder with fewer pulses, or a larger roll.</source>
        <translation>最高速度で 100 kHz を超えます。パルス数の少ないエンコーダか、大きいロールを使ってください。</translation>
    </message>
    <message>
        <source>Pulses per revolution</source>
        <translation>1 回転あたりのパルス数</translation>
    </message>
    <message>
        <source>Roll diameter (mm)</source>
        <translation>ロール径 (mm)</translation>
    </message>
    <message>
        <source>mm per count, from the roll</source>
        <translation>ロール径から mm/カウント</translation>
    </message>
    <message>
        <source>mm per count, from a measured length</source>
        <translation>実測長から mm/カウント</translation>
    </message>
    <message>
        <source>Length (mm)</source>
        <translation>長さ (mm)</translation>
    </message>
    <message>
        <source>Speed range, from the top line speed</source>
        <translation>最高ライン速度から周波数レンジ</translation>
    </message>
    <message>
        <source>Top speed (m/min)</source>
        <translation>最高速度 (m/min)</translation>
    </message>
    <message>
        <source>Alarm setpoints in your unit</source>
        <translation>任意の単位で警報設定値</translation>
    </message>
    <message>
        <source>Turns two positions or speeds into the module&apos;s setpoints.</source>
        <translation>2 つの位置または速度を、ユニットの設定値に換算します。</translation>
    </message>
    <message>
        <source>A STYVS1&apos;s third, fourth and sixth register are always 0, but these are %1, %2 and %3.</source>
        <translation>STYVS1 の 3、4、6 番目のレジスタは常に 0 ですが、%1、%2、%3 になっています。</translation>
    </message>
    <message>
        <source>Name the unit in at most %1 characters, such as kg or mm.</source>
        <translation>単位は kg や mm のように %1 文字以内で指定してください。</translation>
    </message>
    <message>
        <source>Give either the value at 100 % (full) or the value of one count (per_count).</source>
        <translation>100 % の値（full）か 1 カウントの値（per_count）のどちらかを指定してください。</translation>
    </message>
    <message>
        <source>This channel has no percent. Give the value of one count (per_count).</source>
        <translation>このチャネルにはパーセントがありません。1 カウントの値（per_count）を指定してください。</translation>
    </message>
    <message>
        <source>The scale must be a finite number, and not zero.</source>
        <translation>スケールは 0 以外の有限の数にしてください。</translation>
    </message>
    <message>
        <source>Type a number first.</source>
        <translation>先に数値を入力してください。</translation>
    </message>
    <message>
        <source>The point in &quot;%1&quot; could mark thousands or decimals. Type %2 or %3.</source>
        <translation>「%1」の点は桁区切りにも小数点にも読めます。%2 か %3 と入力してください。</translation>
    </message>
    <message>
        <source>The data seems to start at %1.</source>
        <translation>データは %1 から始まるようです。</translation>
    </message>
    <message>
        <source>Two registers near it look like the head of a DATA_RWA response.</source>
        <translation>近くの 2 つのレジスタが DATA_RWA 応答の先頭に見えます。</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>変化あり</translation>
    </message>
    <message>
        <source>Moves by itself</source>
        <translation>自然に変化</translation>
    </message>
    <message>
        <source>%1 lies outside the 65,536 registers that Modbus reaches.</source>
        <translation>%1 は Modbus で扱える 65,536 レジスタの範囲外です。</translation>
    </message>
    <message>
        <source>holding register %1</source>
        <translation>保持レジスタ %1</translation>
    </message>
    <message>
        <source>input register %1</source>
        <translation>入力レジスタ %1</translation>
    </message>
    <message>
        <source>The checklist&apos;s name must end in .pdf or .html.</source>
        <translation>チェックリストの名前は .pdf か .html で終えてください。</translation>
    </message>
    <message>
        <source>Fixed write</source>
        <translation>固定の書込</translation>
    </message>
    <message>
        <source>Give back</source>
        <translation>出力の返却</translation>
    </message>
    <message>
        <source>No request under [writing] has the registers of %1. Correct the profile.</source>
        <translation>[writing] に %1 のレジスタを含む要求がありません。プロファイルを修正してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address. Give four numbers from 0 to 255, as in 192.168.1.10.</source>
        <translation>「%1」は IP アドレスではありません。192.168.1.10 のように 0～255 の数を 4 つ指定してください。</translation>
    </message>
    <message>
        <source>Relays commands</source>
        <translation>コマンドを中継</translation>
    </message>
    <message>
        <source>Relays messages</source>
        <translation>メッセージを中継</translation>
    </message>
    <message>
        <source>Gives outputs back at once</source>
        <translation>出力を即時に返却</translation>
    </message>
    <message>
        <source>Buffers every cycle</source>
        <translation>全周期をバッファ</translation>
    </message>
    <message>
        <source>Keeps identities</source>
        <translation>識別情報を保持</translation>
    </message>
    <message>
        <source>Admits one PC at a time</source>
        <translation>同時に 1 台の PC のみ許可</translation>
    </message>
    <message>
        <source>Answers in input registers</source>
        <translation>入力レジスタで応答</translation>
    </message>
    <message>
        <source>Fits in 1,024 registers</source>
        <translation>1,024 レジスタに収まる</translation>
    </message>
    <message>
        <source>The controller&apos;s maintenance input is off, so it relays nothing that changes a module. Switch it on, then try again.</source>
        <translation>コントローラの保守入力がオフのため、ユニットを変更する要求は中継されません。オンにしてからやり直してください。</translation>
    </message>
    <message>
        <source>A Modbus request takes %1 ms, and a mailbox request %2 ms.</source>
        <translation>Modbus 要求に %1 ms、メールボックス要求に %2 ms かかります。</translation>
    </message>
    <message>
        <source>The controller is not buffering station %1, so there is no snapshot. Its program needs the sample buffer, with a free lane.</source>
        <translation>コントローラが局 %1 をバッファしていないため、一括取得はありません。プログラムに、空きレーンのあるサンプルバッファが必要です。</translation>
    </message>
    <message>
        <source>Identity kept by the controller: %1</source>
        <translation>コントローラが保持する識別情報: %1</translation>
    </message>
    <message>
        <source>%1 Give the outputs back to the controller</source>
        <translation>%1 出力をコントローラに返却</translation>
    </message>
    <message>
        <source>Another PC is using this controller&apos;s mailbox. It is free five seconds after that PC&apos;s last request.</source>
        <translation>別の PC がこのコントローラのメールボックスを使用中です。その PC の最後の要求から 5 秒後に空きます。</translation>
    </message>
    <message>
        <source>The controller&apos;s list of stations has changed. Connect again.</source>
        <translation>コントローラの局リストが変わりました。接続し直してください。</translation>
    </message>
    <message>
        <source>The two bytes of each register are swapped. Byte 2k of a frame belongs in the low half of register k.</source>
        <translation>各レジスタの 2 バイトが入れ替わっています。フレームのバイト 2k はレジスタ k の下位に入れます。</translation>
    </message>
    <message>
        <source>The result in register 129 is %1, not %2.</source>
        <translation>レジスタ 129 の結果が %2 ではなく %1 です。</translation>
    </message>
    <message>
        <source>Station %1 is listed, but the controller refuses it, as it would a drive. List R7G4HML3 modules only.</source>
        <translation>局 %1 はリストにありますが、コントローラはドライブと同様に拒否します。R7G4HML3 だけを載せてください。</translation>
    </message>
    <message>
        <source>The length in register 130 is %1, not 16. It counts bytes.</source>
        <translation>レジスタ 130 の長さが 16 ではなく %1 です。単位はバイトです。</translation>
    </message>
    <message>
        <source>The answer to %1 was %2. Answer only once the response has the command&apos;s code and CMDRDY, and set register 128 last.</source>
        <translation>%1 への応答が %2 でした。応答にコマンドのコードと CMDRDY がそろってから返し、レジスタ 128 は最後に設定してください。</translation>
    </message>
    <message>
        <source>The signature reads 3752H 334DH: the two bytes of each register are swapped.</source>
        <translation>シグネチャが 3752H 334DH です。各レジスタの 2 バイトが入れ替わっています。</translation>
    </message>
    <message>
        <source>The signature is in input registers. Set bit 6 of register 3 to say so.</source>
        <translation>シグネチャが入力レジスタにあります。レジスタ 3 のビット 6 を立てて示してください。</translation>
    </message>
    <message>
        <source>Neither bit 0 nor bit 1 of register 3 is set, so nothing is relayed.</source>
        <translation>レジスタ 3 のビット 0 も 1 も立っていないため、何も中継されません。</translation>
    </message>
    <message>
        <source>The longest message in register 4 is %1 bytes. It must be 18 to 160.</source>
        <translation>レジスタ 4 の最大メッセージ長が %1 バイトです。18～160 にしてください。</translation>
    </message>
    <message>
        <source>Register 8 lists a station below 03. Station s is bit s mod 16 of register 8 + s div 16.</source>
        <translation>レジスタ 8 に 03 未満の局があります。局 s はレジスタ 8 + s div 16 のビット s mod 16 です。</translation>
    </message>
    <message>
        <source>Registers 8 to 23 list no station.</source>
        <translation>レジスタ 8～23 に局がありません。</translation>
    </message>
    <message>
        <source>Station %1 is listed in registers 8 to 23, but its request gets result 1.</source>
        <translation>局 %1 はレジスタ 8～23 にありますが、要求の結果が 1 になります。</translation>
    </message>
    <message>
        <source>Register 128 did not keep the request&apos;s number. It must, until the next request.</source>
        <translation>レジスタ 128 が要求番号を保持していません。次の要求まで保持する必要があります。</translation>
    </message>
    <message>
        <source>The answer changed after its number was set. Write registers 129 to 210 first, and 128 last.</source>
        <translation>番号の設定後に応答が変わりました。先にレジスタ 129～210 を、最後に 128 を書いてください。</translation>
    </message>
    <message>
        <source>Station %1 is not an R7G4HML3 module. Take it off the list, so that it never gets our commands.</source>
        <translation>局 %1 は R7G4HML3 ではありません。こちらのコマンドが届かないよう、リストから外してください。</translation>
    </message>
    <message>
        <source>The message got no response. Check the message hook, and that the controller can send function 42H. If it cannot, clear bit 1 of register 3.</source>
        <translation>メッセージに応答がありません。メッセージフックと、コントローラがファンクション 42H を送れるかを確認してください。送れない場合はレジスタ 3 のビット 1 を落とします。</translation>
    </message>
    <message>
        <source>An error response (C2H) must be passed on as it is, with result 0.</source>
        <translation>エラー応答（C2H）は、結果 0 でそのまま渡す必要があります。</translation>
    </message>
    <message>
        <source>Station %1 answers, but its live block holds no current DATA_RWA response. Check the block&apos;s place, and that its last register is 0.</source>
        <translation>局 %1 は応答しますが、現在値ブロックに最新の DATA_RWA 応答がありません。ブロックの位置と、最後のレジスタが 0 であることを確認してください。</translation>
    </message>
    <message>
        <source>The cycle counter of station %1 is frozen at %2. Add 1 to it with every response.</source>
        <translation>局 %1 の周期カウンタが %2 で止まっています。応答ごとに 1 を加えてください。</translation>
    </message>
    <message>
        <source>The controller keeps &quot;%1&quot;, but the module says &quot;%2&quot;. Drop an identity whenever its station goes off line.</source>
        <translation>コントローラは「%1」を保持していますが、ユニットは「%2」と応答します。局が離脱したら識別情報を破棄してください。</translation>
    </message>
    <message>
        <source>No sample came into the station&apos;s pages.</source>
        <translation>局のページにサンプルが入りませんでした。</translation>
    </message>
    <message>
        <source>The snapshot is empty.</source>
        <translation>一括取得が空です。</translation>
    </message>
    <message>
        <source>By its stated cycle of %1 µs, the controller counted %2 ms in %3 ms. State the true time between calls.</source>
        <translation>申告された周期 %1 µs では、コントローラは %3 ms の間に %2 ms を数えたことになります。実際の呼出し間隔を設定してください。</translation>
    </message>
    <message>
        <source>Signature and layout version</source>
        <translation>シグネチャとレイアウトのバージョン</translation>
    </message>
    <message>
        <source>Flags, message length and list of stations</source>
        <translation>フラグ、メッセージ長、局リスト</translation>
    </message>
    <message>
        <source>Unused registers can be read</source>
        <translation>未使用レジスタを読める</translation>
    </message>
    <message>
        <source>A request is answered</source>
        <translation>要求に応答する</translation>
    </message>
    <message>
        <source>The answer&apos;s number is set last</source>
        <translation>応答番号を最後に設定する</translation>
    </message>
    <message>
        <source>Frames keep their bytes in order</source>
        <translation>フレームのバイト順を保つ</translation>
    </message>
    <message>
        <source>Only R7G4HML3 modules are listed</source>
        <translation>リストは R7G4HML3 ユニットだけである</translation>
    </message>
    <message>
        <source>An unlisted station gets result 1</source>
        <translation>リストにない局は結果 1 になる</translation>
    </message>
    <message>
        <source>An unknown kind gets result 3</source>
        <translation>不明な種別は結果 3 になる</translation>
    </message>
    <message>
        <source>A message that is too long gets result 4</source>
        <translation>長すぎるメッセージは結果 4 になる</translation>
    </message>
    <message>
        <source>Messages and their error responses are relayed</source>
        <translation>メッセージとそのエラー応答を中継する</translation>
    </message>
    <message>
        <source>Live blocks are current and counted</source>
        <translation>現在値ブロックが最新で、カウントされる</translation>
    </message>
    <message>
        <source>A give-back is answered</source>
        <translation>出力の返却に応答する</translation>
    </message>
    <message>
        <source>Kept identities are the modules&apos; own</source>
        <translation>保持する識別情報がユニットと一致する</translation>
    </message>
    <message>
        <source>The sample buffer fills at the stated cycle</source>
        <translation>サンプルバッファが申告どおりの周期で埋まる</translation>
    </message>
    <message>
        <source>The controller&apos;s sample buffer does not keep to the layout. Run r7ctl check-controller.</source>
        <translation>コントローラのサンプルバッファがレイアウトに従っていません。r7ctl check-controller を実行してください。</translation>
    </message>
    <message>
        <source>The lock that programs on this PC share cannot be made: %1.</source>
        <translation>この PC のプログラム間で共有するロックを作成できません: %1。</translation>
    </message>
    <message>
        <source>The controller refused a write to register %1 (exception 03). Check that its Modbus server allows writing there.</source>
        <translation>コントローラがレジスタ %1 への書込を拒否しました（例外 03）。Modbus サーバがそこへの書込を許可しているか確認してください。</translation>
    </message>
    <message>
        <source>%1 sent only %2 bytes of its reply. Check the network, and any gateway on the way.</source>
        <translation>%1 からの応答が %2 バイトで途切れました。ネットワークと途中のゲートウェイを確認してください。</translation>
    </message>
    <message>
        <source>%1 closed the connection without answering.</source>
        <translation>%1 は応答せずに接続を閉じました。</translation>
    </message>
    <message>
        <source>Some controllers serve only one connection: close any other program or panel that has it.</source>
        <translation>接続を 1 つしか受け付けないコントローラもあります。接続中のほかのプログラムや表示器を閉じてください。</translation>
    </message>
    <message>
        <source>Mains hum, 50 Hz</source>
        <translation>電源ハム 50 Hz</translation>
    </message>
    <message>
        <source>Roll eccentricity, 1.7 Hz</source>
        <translation>ロールの偏心 1.7 Hz</translation>
    </message>
    <message>
        <source>No file says where the registers of station %1 are. Set watch.register in its file, and name the file or its folder (--file).</source>
        <translation>局 %1 のレジスタ位置を示すファイルがありません。ファイルに watch.register を設定し、ファイルかフォルダを指定してください（--file）。</translation>
    </message>
    <message>
        <source>Check the address of station %1 (%2). %3</source>
        <translation>局 %1 のアドレス（%2）を確認してください。%3</translation>
    </message>
    <message>
        <source>Tolerance ±</source>
        <translation>許容差 ±</translation>
    </message>
    <message>
        <source>%1 anyway</source>
        <translation>承知の上で%1</translation>
    </message>
    <message>
        <source>Discard the taught points? No table has been made of them.</source>
        <translation>ティーチングした点を破棄しますか？まだ折れ線にしていません。</translation>
    </message>
    <message>
        <source>Delete all</source>
        <translation>すべて削除</translation>
    </message>
    <message>
        <source>from the file</source>
        <translation>ファイルの値</translation>
    </message>
    <message>
        <source>factory default</source>
        <translation>初期値</translation>
    </message>
    <message>
        <source>From 0, or like MW00100, IW0064 or 40101</source>
        <translation>0 起点、または MW00100、IW0064、40101 の形式</translation>
    </message>
    <message>
        <source>Check the controller…</source>
        <translation>コントローラを検査…</translation>
    </message>
    <message>
        <source>Check the controller</source>
        <translation>コントローラの検査</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>レジスタ数</translation>
    </message>
    <message>
        <source>Find registers</source>
        <translation>レジスタの検索</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>The selected register is</source>
        <translation>選択したレジスタの内容</translation>
    </message>
    <message>
        <source>Now turn the shaft, or change the load.</source>
        <translation>軸を回すか、荷重を変えてください。</translation>
    </message>
    <message>
        <source>Select the register that moves with this channel.</source>
        <translation>このチャネルに合わせて動くレジスタを選んでください。</translation>
    </message>
    <message>
        <source>Choose the capture…</source>
        <translation>キャプチャを選択…</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>As R7CFG shows it</source>
        <translation>R7CFG の表示どおりに</translation>
    </message>
    <message>
        <source>Line settings</source>
        <translation>通信条件</translation>
    </message>
    <message>
        <source>The outputs are disconnected, and the module&apos;s settings are saved in R7CFG</source>
        <translation>出力を外し、ユニットの設定を R7CFG で保存しました</translation>
    </message>
    <message>
        <source>What changes</source>
        <translation>変更する項目</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Every value is as R7CFG shows it</source>
        <translation>すべての値が R7CFG の表示と一致しています</translation>
    </message>
    <message>
        <source>Disconnect R7CFG from the port first.</source>
        <translation>先に R7CFG をポートから切断してください。</translation>
    </message>
    <message>
        <source>Save the profile…</source>
        <translation>プロファイルを保存…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Read the module and compare first. If a value differs, do not use this profile.</source>
        <translation>先にユニットを読み出して比べてください。異なる値があれば、このプロファイルは使わないでください。</translation>
    </message>
    <message>
        <source>Prepare the module first, and tick the box.</source>
        <translation>先にユニットを準備し、チェックを付けてください。</translation>
    </message>
    <message>
        <source>Type the serial number and the firmware version.</source>
        <translation>シリアル番号とファームウェアバージョンを入力してください。</translation>
    </message>
    <message>
        <source>Capture R7CFG while it runs just this action.</source>
        <translation>R7CFG でこの操作だけを行う間をキャプチャしてください。</translation>
    </message>
    <message>
        <source>Its value, if it has one</source>
        <translation>値（ある場合）</translation>
    </message>
    <message>
        <source>Numbers to paste: %1. Select the table&apos;s first cell for them, with enough rows from there on.</source>
        <translation>貼り付ける数値は %1 個です。そこから十分な行数がある先頭のセルを選んでください。</translation>
    </message>
    <message>
        <source>Is &quot;%1&quot; one number with a decimal comma, or X and Y?</source>
        <translation>「%1」は小数点がカンマの 1 つの数ですか、それとも X と Y ですか？</translation>
    </message>
    <message>
        <source>One column of numbers</source>
        <translation>1 列の数値</translation>
    </message>
    <message>
        <source>X and Y</source>
        <translation>X と Y</translation>
    </message>
    <message>
        <source>Use the result</source>
        <translation>結果を使う</translation>
    </message>
    <message>
        <source>Units and calculators</source>
        <translation>単位と計算</translation>
    </message>
    <message>
        <source>Only for watch://: where the controller keeps this station&apos;s data.</source>
        <translation>watch:// 専用: コントローラ内でこの局のデータがある位置。</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>印刷…</translation>
    </message>
    <message>
        <source>Stop the machine first: the new values act on it at once. A backup is saved, and every value is read back.</source>
        <translation>先に装置を停止してください。新しい値はただちに装置に作用します。バックアップを保存し、すべての値を読み戻します。</translation>
    </message>
    <message>
        <source>The trend of %1 is kept until you quit.</source>
        <translation>%1 のトレンドは終了するまで保持します。</translation>
    </message>
    <message>
        <source>Releasing the outputs…</source>
        <translation>出力を解除しています…</translation>
    </message>
    <message>
        <source>Find registers…</source>
        <translation>レジスタを検索…</translation>
    </message>
    <message>
        <source>By hand (%1)</source>
        <translation>手入力 (%1)</translation>
    </message>
    <message>
        <source>Verified earlier</source>
        <translation>以前に照合済み</translation>
    </message>
    <message>
        <source>No values</source>
        <translation>値なし</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>解析</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>スペクトル</translation>
    </message>
    <message>
        <source>Noise and averaging</source>
        <translation>ノイズと移動平均</translation>
    </message>
    <message>
        <source>Rate of change</source>
        <translation>変化率</translation>
    </message>
    <message>
        <source>X-Y plot</source>
        <translation>X-Y プロット</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>周波数</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>振幅</translation>
    </message>
    <message>
        <source>Live data is lost</source>
        <translation>現在値の途絶</translation>
    </message>
    <message>
        <source>Snapshot: fetch the controller&apos;s last cycles without a gap</source>
        <translation>一括取得: コントローラの直近の周期を欠けなく取得</translation>
    </message>
    <message>
        <source>Analysis: spectrum, noise, rate of change and X-Y</source>
        <translation>解析: スペクトル、ノイズ、変化率、X-Y</translation>
    </message>
    <message>
        <source>Fetching the snapshot. The trend pauses meanwhile…</source>
        <translation>一括取得を取得しています。その間トレンドは止まります…</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>チュートリアル</translation>
    </message>
    <message>
        <source>Duplicate the station</source>
        <translation>局を複製</translation>
    </message>
    <message>
        <source>Remove from the machine…</source>
        <translation>装置から除外…</translation>
    </message>
    <message>
        <source>Units and calculators…</source>
        <translation>単位と計算…</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1（コピー）</translation>
    </message>
    <message>
        <source>Remove %1 from the machine?</source>
        <translation>%1 を装置から除外しますか？</translation>
    </message>
    <message>
        <source>Its file is renamed to %1. The module is not changed.</source>
        <translation>ファイル名を %1 に変更します。ユニットは変更しません。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>除外</translation>
    </message>
    <message>
        <source>The file was not removed.</source>
        <translation>ファイルを除外できませんでした。</translation>
    </message>
    <message>
        <source>%1 (linearized)</source>
        <translation>%1（折れ線後）</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目次</translation>
    </message>
    <message>
        <source>a description for every picture</source>
        <translation>すべての図に対する記述</translation>
    </message>
    <message>
        <source>Input registers</source>
        <translation>入力レジスタ</translation>
    </message>
    <message>
        <source>Holding registers</source>
        <translation>保持レジスタ</translation>
    </message>
    <message>
        <source>No parity</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶数</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇数</translation>
    </message>
    <message>
        <source>counts, or</source>
        <translation>カウント、または</translation>
    </message>
    <message>
        <source>Remove this station&apos;s units</source>
        <translation>この局の単位を削除</translation>
    </message>
    <message>
        <source>The meter read %1</source>
        <translation>測定器の読み値 %1</translation>
    </message>
    <message>
        <source>The driver of %1 does not respond. Plug the adapter in again, or choose another port.</source>
        <translation>%1 のドライバが応答しません。アダプタを挿し直すか、別のポートを選んでください。</translation>
    </message>
    <message>
        <source>An action that drives an output lasts until Ctrl-C or for --duration, and is then released. Without a terminal it lasts 5 seconds. The exit status is 1 if the reading after a calibration is not what it should be.</source>
        <translation>出力を駆動する操作は Ctrl-C または --duration まで続き、その後解除されます。端末がない場合は 5 秒間です。調整後の読み値が正しくない場合、終了ステータスは 1 です。</translation>
    </message>
    <message>
        <source>List a station&apos;s calibrations, or mark one</source>
        <translation>局の調整を一覧するか、実施状況を申告します</translation>
    </message>
    <message>
        <source>%1 does not use --%2.</source>
        <translation>%1 は --%2 を使いません。</translation>
    </message>
    <message>
        <source>There is no mark &quot;%1&quot;. %2</source>
        <translation>「%1」という申告はありません。%2</translation>
    </message>
    <message>
        <source>The %1 needs no calibration.</source>
        <translation>%1 に必要な調整はありません。</translation>
    </message>
    <message>
        <source>To cancel it: %1</source>
        <translation>解除するには: %1</translation>
    </message>
    <message>
        <source>If these setpoints or limits were entered in the earlier unit, enter them again: %1.</source>
        <translation>次の設定値や上下限を以前の単位で入力した場合は、入力し直してください: %1。</translation>
    </message>
    <message>
        <source>The load may have changed during the adjustment, or a tare may be in use.</source>
        <translation>調整中に荷重が変わったか、風袋引きが有効になっている可能性があります。</translation>
    </message>
    <message>
        <source>The load may have changed during the adjustment.</source>
        <translation>調整中に荷重が変わった可能性があります。</translation>
    </message>
    <message>
        <source>The tare of an earlier auto zero is still subtracted. Run &quot;Reset offset&quot; first, then adjust.</source>
        <translation>以前のオートゼロによる風袋がまだ引かれています。先に「オフセットクリア」を実行してから調整してください。</translation>
    </message>
    <message>
        <source>The axis may have moved, or the module may have ignored the command bit.</source>
        <translation>軸が動いたか、ユニットがコマンドビットを受け付けなかった可能性があります。</translation>
    </message>
    <message>
        <source>The shaft may have moved.</source>
        <translation>軸が動いた可能性があります。</translation>
    </message>
    <message>
        <source>%1 The readings so far no longer apply. Start the check again.</source>
        <translation>%1 これまでの読み値は使えません。検査を最初からやり直してください。</translation>
    </message>
    <message>
        <source>The check is outdated already, because the file and the module disagree. %1</source>
        <translation>ファイルとユニットが一致しないため、この検査はすでに失効しています。%1</translation>
    </message>
    <message>
        <source>Station %1: &quot;%2&quot; had been left on, and is cancelled now.</source>
        <translation>局 %1: 残っていた「%2」を解除しました。</translation>
    </message>
    <message>
        <source>The reading is not steady: %1 is moving by %2.</source>
        <translation>読み値が安定していません。%1 が %2 変動しています。</translation>
    </message>
    <message>
        <source>The module could not be read afterwards, so the file was not brought up to date. Read the module before you write the file. %1</source>
        <translation>実行後にユニットを読み出せなかったため、ファイルは更新されていません。ファイルを書き込む前にユニットを読み出してください。%1</translation>
    </message>
    <message>
        <source>The reading is not steady. Wait until it has settled, then try again.</source>
        <translation>読み値が安定していません。安定してからやり直してください。</translation>
    </message>
    <message>
        <source>The result was not checked, because the settings are not known.</source>
        <translation>設定が不明なため、結果は確認していません。</translation>
    </message>
    <message>
        <source>The result was not checked, because the reading is not steady.</source>
        <translation>読み値が安定しないため、結果は確認していません。</translation>
    </message>
    <message>
        <source>%1 reads %2, but should read %3: it is off by %4. %5</source>
        <translation>%1 の読み値は %2 ですが、正しくは %3 です。ずれは %4 です。%5</translation>
    </message>
    <message>
        <source>The result was not checked. %1</source>
        <translation>結果は確認していません。%1</translation>
    </message>
    <message>
        <source>The %1 needs no calibration &quot;%2&quot;. %3</source>
        <translation>%1 に「%2」という調整はありません。%3</translation>
    </message>
    <message>
        <source>Station %1: &quot;%2&quot; was not cancelled, so the controller may see a false value.</source>
        <translation>局 %1: 「%2」が解除されていないため、コントローラが誤った値を受け取っているおそれがあります。</translation>
    </message>
    <message>
        <source>Once it is cancelled, look at the reading and start again.</source>
        <translation>解除後に読み値を確かめ、やり直してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was marked as done elsewhere afterwards.</source>
        <translation>その後、「%1」が別途実施済みとされました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was run afterwards.</source>
        <translation>その後、「%1」が実行されました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was entered by hand afterwards.</source>
        <translation>その後、「%1」が手入力されました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was written afterwards.</source>
        <translation>その後、「%1」が書き込まれました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may have changed afterwards; its earlier value is not known.</source>
        <translation>その後、「%1」が変わった可能性があります。以前の値は不明です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was changed.</source>
        <translation>「%1」が変更されました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was changed from %2 to %3.</source>
        <translation>「%1」が %2 から %3 に変更されました。</translation>
    </message>
    <message>
        <source>counts</source>
        <translation>カウント</translation>
    </message>
    <message>
        <source>The unit was changed from %1 to %2.</source>
        <translation>単位が %1 から %2 に変更されました。</translation>
    </message>
    <message>
        <source>The scale of the unit %1 was changed.</source>
        <translation>単位 %1 の換算が変更されました。</translation>
    </message>
    <message>
        <source>A write of &quot;%1&quot; was interrupted.</source>
        <translation>「%1」の書込が中断されました。</translation>
    </message>
    <message>
        <source>Cancel &quot;%1&quot;, which may still be on.</source>
        <translation>「%1」が継続しているおそれがあります。解除してください。</translation>
    </message>
    <message>
        <source>Finish or restore the interrupted write.</source>
        <translation>中断された書込を完了するか、元に戻してください。</translation>
    </message>
    <message>
        <source>Set the parameters in the file.</source>
        <translation>ファイルにパラメータを設定してください。</translation>
    </message>
    <message>
        <source>Write the values that differ from the module&apos;s: %1.</source>
        <translation>ユニットと異なる値を書き込んでください: %1 件。</translation>
    </message>
    <message>
        <source>Write or enter the values that are not confirmed: %1.</source>
        <translation>未確認の値を書き込むか、手入力してください: %1 件。</translation>
    </message>
    <message>
        <source>%1 failed its accuracy check. Adjust it, and check again.</source>
        <translation>%1 は精度検査で不合格でした。調整してから再検査してください。</translation>
    </message>
    <message>
        <source>Repeat the accuracy check of %1, which is outdated. %2</source>
        <translation>%1 の精度検査は失効しています。やり直してください。%2</translation>
    </message>
    <message>
        <source>%1: not done yet.</source>
        <translation>%1: 未実施です。</translation>
    </message>
    <message>
        <source>%1: optional, not done.</source>
        <translation>%1: 任意（未実施）。</translation>
    </message>
    <message>
        <source>%1: done on %2.</source>
        <translation>%1: %2 に実施済み。</translation>
    </message>
    <message>
        <source>%1: marked as done elsewhere on %2.</source>
        <translation>%1: 別途実施済み（%2 に指定）。</translation>
    </message>
    <message>
        <source>%1: marked as not needed on %2.</source>
        <translation>%1: 不要（%2 に指定）。</translation>
    </message>
    <message>
        <source>%1: outdated, so repeat it. %2</source>
        <translation>%1: 失効しています。やり直してください。%2</translation>
    </message>
    <message>
        <source>%1: the reading was wrong afterwards, so repeat it.</source>
        <translation>%1: 実施後の読み値が正しくありませんでした。やり直してください。</translation>
    </message>
    <message>
        <source>This check is outdated. %1</source>
        <translation>この検査は失効しています。%1</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進捗</translation>
    </message>
    <message>
        <source>%1, reading wrong afterwards</source>
        <translation>%1（実施後の読み値が異常）</translation>
    </message>
    <message>
        <source>%1 Its result was: %2</source>
        <translation>%1 当時の結果: %2</translation>
    </message>
    <message>
        <source>After this write, these are outdated and must be repeated: %1.</source>
        <translation>この書込で次の項目が失効し、やり直しが必要になります: %1。</translation>
    </message>
    <message>
        <source>Last check, %1: %2</source>
        <translation>前回の検査（%1）: %2</translation>
    </message>
    <message>
        <source>Done elsewhere</source>
        <translation>別途実施済み</translation>
    </message>
    <message>
        <source>Not needed</source>
        <translation>不要</translation>
    </message>
    <message>
        <source>The module could not be read. %1</source>
        <translation>ユニットを読み出せませんでした。%1</translation>
    </message>
    <message>
        <source>Reading the modules…</source>
        <translation>ユニットを読み出しています…</translation>
    </message>
    <message>
        <source>Cancel the output</source>
        <translation>出力を解除</translation>
    </message>
    <message>
        <source>Connect to the module first. Only then can its output be cancelled.</source>
        <translation>先にユニットに接続してください。接続しないと出力を解除できません。</translation>
    </message>
    <message>
        <source>Check failed</source>
        <translation>検査不合格</translation>
    </message>
    <message>
        <source>Check outdated</source>
        <translation>検査が失効</translation>
    </message>
    <message>
        <source>%1 to do</source>
        <translation>残り %1 件</translation>
    </message>
    <message>
        <source>Output forced</source>
        <translation>強制出力中</translation>
    </message>
    <message>
        <source>Close while an output may still be forced?</source>
        <translation>強制出力が残っているおそれがあります。終了しますか？</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>このまま終了</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was undone in the file only. The module keeps its new calibration. Choose Redo to make the file agree with it again.</source>
        <translation>「%1」はファイルでのみ元に戻しました。ユニットは調整後のままです。ファイルをユニットに合わせるには「やり直す」を選んでください。</translation>
    </message>
    <message>
        <source>Left to do</source>
        <translation>残りの作業</translation>
    </message>
    <message>
        <source>Marked by the user</source>
        <translation>使用者の申告</translation>
    </message>
    <message>
        <source>Give a mark after the step: %1.</source>
        <translation>手順の後に申告の種類を指定してください: %1。</translation>
    </message>
    <message>
        <source>The weight or instrument that gives the applied values, for the report.</source>
        <translation>基準値を与える分銅または測定器。報告書に記載されます。</translation>
    </message>
    <message>
        <source>Gain and bias</source>
        <translation>ゲイン・バイアス</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>スケーリング</translation>
    </message>
    <message>
        <source>Controller&apos;s number</source>
        <translation>コントローラの値</translation>
    </message>
    <message>
        <source>%1 has passed the upper setpoint.</source>
        <translation>%1が上限の設定値を超えました。</translation>
    </message>
    <message>
        <source>%1 has passed the lower setpoint.</source>
        <translation>%1が下限の設定値を下回りました。</translation>
    </message>
    <message>
        <source>%1 tripped</source>
        <translation>%1 発生</translation>
    </message>
    <message>
        <source>The scaling is assumed.</source>
        <translation>スケーリングは推定です。</translation>
    </message>
    <message>
        <source>Terminals to check: %1.</source>
        <translation>確認する端子: %1。</translation>
    </message>
    <message>
        <source>A load cell wire may be broken, or the load is outside the adjusted range.</source>
        <translation>ロードセルの断線か、荷重が調整範囲外の可能性があります。</translation>
    </message>
    <message>
        <source>Encoder pulses</source>
        <translation>エンコーダパルス</translation>
    </message>
    <message>
        <source>Shaft</source>
        <translation>軸</translation>
    </message>
    <message>
        <source>Load cell</source>
        <translation>ロードセル</translation>
    </message>
    <message>
        <source>Zero, span and tare</source>
        <translation>ゼロ・スパン・風袋</translation>
    </message>
    <message>
        <source>The frequency is outside its range, or noise adds pulses.</source>
        <translation>周波数がレンジ外か、ノイズでパルスが増えています。</translation>
    </message>
    <message>
        <source>The module cannot convert its input. Switch it off and on; if the error stays, replace it.</source>
        <translation>ユニットが入力を変換できません。電源を入れ直し、直らない場合は交換してください。</translation>
    </message>
    <message>
        <source>Write the parameters…</source>
        <translation>パラメータを書き込む…</translation>
    </message>
    <message>
        <source>Finish the interrupted write…</source>
        <translation>中断した書込を完了…</translation>
    </message>
    <message>
        <source>Set the parameters</source>
        <translation>パラメータを設定</translation>
    </message>
    <message>
        <source>Set the unit again…</source>
        <translation>単位を再設定…</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>基準器: %1</translation>
    </message>
    <message>
        <source>Approved</source>
        <translation>承認</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>確認</translation>
    </message>
    <message>
        <source>Prepared</source>
        <translation>作成</translation>
    </message>
    <message>
        <source>All stations</source>
        <translation>全局</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>%1 / %2 ページ</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>基準器</translation>
    </message>
    <message>
        <source>Weight or instrument, and its number</source>
        <translation>分銅または測定器と管理番号</translation>
    </message>
    <message>
        <source>Save the check</source>
        <translation>検査を保存</translation>
    </message>
    <message>
        <source>The unit has changed. Type the applied value again.</source>
        <translation>単位が変わりました。基準値を入力し直してください。</translation>
    </message>
    <message>
        <source>Before: %1. After: %2.</source>
        <translation>実施前: %1。実施後: %2。</translation>
    </message>
    <message>
        <source>%1: last used on %2.</source>
        <translation>%1: 前回の実行は %2。</translation>
    </message>
    <message>
        <source>Shaft, before the curve: %1</source>
        <translation>軸（リニアライズ前）: %1</translation>
    </message>
    <message>
        <source>Shaft: %1</source>
        <translation>軸: %1</translation>
    </message>
    <message>
        <source>Large readout</source>
        <translation>拡大表示</translation>
    </message>
    <message>
        <source>Last used</source>
        <translation>前回</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Not saved yet</source>
        <translation>未保存</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>未実施</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>実施済み</translation>
    </message>
    <message>
        <source>Outdated</source>
        <translation>失効</translation>
    </message>
    <message>
        <source>To enter by hand</source>
        <translation>手入力待ち</translation>
    </message>
    <message>
        <source>To repeat</source>
        <translation>要やり直し</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Not passed</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>未検査</translation>
    </message>
    <message>
        <source>You need</source>
        <translation>必要なもの</translation>
    </message>
    <message>
        <source>Your files</source>
        <translation>開いたファイル</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>詳細設定</translation>
    </message>
    <message>
        <source>I have the configurator cable</source>
        <translation>コンフィギュレータ接続ケーブルがある</translation>
    </message>
    <message>
        <source>Reads and writes the parameters that the profile has, one module at a time.</source>
        <translation>プロファイルにあるパラメータを、1 台ずつ読み書きします。</translation>
    </message>
    <message>
        <source>The controller runs the R7 Studio block</source>
        <translation>コントローラで R7 Studio のブロックが動いている</translation>
    </message>
    <message>
        <source>Ethernet to the controller, which runs R7 Studio&apos;s function block and serves Modbus/TCP.</source>
        <translation>コントローラへの Ethernet 接続。コントローラ側には R7 Studio のファンクションブロックと Modbus/TCP サーバが必要です。</translation>
    </message>
    <message>
        <source>Shows every station live, calibrates, and writes some of the parameters.</source>
        <translation>全局の現在値の表示、調整、一部のパラメータの書込。</translation>
    </message>
    <message>
        <source>I only want to watch the controller&apos;s registers</source>
        <translation>コントローラのレジスタを監視するだけ</translation>
    </message>
    <message>
        <source>Shows live values, faults and trends, and checks accuracy. It never writes.</source>
        <translation>現在値・異常・トレンドの表示と精度検査。書込は行いません。</translation>
    </message>
    <message>
        <source>Try the simulator</source>
        <translation>シミュレータで試す</translation>
    </message>
    <message>
        <source>Nothing.</source>
        <translation>ありません。</translation>
    </message>
    <message>
        <source>With a complete profile, it writes all of their values: %1.</source>
        <translation>プロファイルが揃っていれば、%1 個の値をすべて書き込めます。</translation>
    </message>
    <message>
        <source>It writes %1 of their %2 values. You enter any others in R7CFG, from a checklist.</source>
        <translation>%2 個の値のうち %1 個を書き込めます。残りはチェックリストを見て R7CFG で入力します。</translation>
    </message>
    <message>
        <source>Files with a simulated module at their station: %1 of %2.</source>
        <translation>同じ局に模擬ユニットがあるファイル: %2 個中 %1 個。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>全体</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>異常</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>安定</translation>
    </message>
    <message>
        <source>Moving</source>
        <translation>変動中</translation>
    </message>
    <message>
        <source>Last %1 s</source>
        <translation>直近 %1 秒</translation>
    </message>
    <message>
        <source>The last seconds</source>
        <translation>直近の推移</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>次へ: %1</translation>
    </message>
    <message>
        <source>Nothing to do</source>
        <translation>作業はありません</translation>
    </message>
    <message>
        <source>Correct the parameters</source>
        <translation>パラメータを修正</translation>
    </message>
    <message>
        <source>Save the file</source>
        <translation>ファイルを保存</translation>
    </message>
    <message>
        <source>Optional: %1</source>
        <translation>任意: %1</translation>
    </message>
    <message>
        <source>Stations finished: %1 of %2.</source>
        <translation>完了した局: %2 局中 %1 局。</translation>
    </message>
    <message>
        <source>Fault at station %1.</source>
        <translation>局 %1 に異常があります。</translation>
    </message>
    <message>
        <source>Not connected, so faults cannot be seen.</source>
        <translation>未接続のため、異常の有無は分かりません。</translation>
    </message>
    <message>
        <source>Stations without live data: %1.</source>
        <translation>現在値のない局: %1 局。</translation>
    </message>
    <message>
        <source>No fault seen.</source>
        <translation>異常は検出されていません。</translation>
    </message>
    <message>
        <source>Different: %1</source>
        <translation>不一致: %1 個</translation>
    </message>
    <message>
        <source>Not confirmed: %1 of %2</source>
        <translation>未確認: %2 個中 %1 個</translation>
    </message>
    <message>
        <source>Entered by hand: %1 of %2</source>
        <translation>手入力: %2 個中 %1 個</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>%2 件中 %1 件実施済み</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>After write</source>
        <translation>書込後</translation>
    </message>
    <message>
        <source>Off, or 3 to 32 points</source>
        <translation>無効、または 3～32 点</translation>
    </message>
    <message>
        <source>Configurator cable only</source>
        <translation>コンフィギュレータ接続ケーブルのみ</translation>
    </message>
    <message>
        <source>Configurator cable, or the controller&apos;s block</source>
        <translation>コンフィギュレータ接続ケーブル、またはコントローラのブロック</translation>
    </message>
    <message>
        <source>Configurator cable. The controller&apos;s block only reads it, in steps of %1.</source>
        <translation>コンフィギュレータ接続ケーブル。コントローラのブロックは %1 単位の読出のみです。</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Use the default</source>
        <translation>初期値にする</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>範囲</translation>
    </message>
    <message>
        <source>%1 (entered by hand)</source>
        <translation>%1（手入力）</translation>
    </message>
    <message>
        <source>%1 (read earlier)</source>
        <translation>%1（以前の読出）</translation>
    </message>
    <message>
        <source>Not used in this mode</source>
        <translation>このモードでは不使用</translation>
    </message>
    <message>
        <source>About this file</source>
        <translation>このファイルについて</translation>
    </message>
    <message>
        <source>Communication alarm</source>
        <translation>通信アラーム</translation>
    </message>
    <message>
        <source>Command alarm</source>
        <translation>コマンドアラーム</translation>
    </message>
    <message>
        <source>Shown in % or counts until this is confirmed: %1.</source>
        <translation>次の設定を確認するまで % またはカウントで表示します: %1。</translation>
    </message>
    <message>
        <source>The controller does not see the real input until the output is cancelled.</source>
        <translation>出力を解除するまで、コントローラには実際の入力が届きません。</translation>
    </message>
    <message>
        <source>The controller has no module at this address. Check its power, its cable and its rotary switches.</source>
        <translation>このアドレスにユニットがありません。電源、ケーブル、ロータリスイッチを確認してください。</translation>
    </message>
    <message>
        <source>Keep the machine stopped until the write is finished or restored.</source>
        <translation>書込を完了するか復元するまで、装置を止めておいてください。</translation>
    </message>
    <message>
        <source>No fault seen</source>
        <translation>異常検出なし</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>分割</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>一括取得</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>文字の大きさ</translation>
    </message>
    <message>
        <source>Discard the readings of the accuracy check? It has not been saved.</source>
        <translation>精度検査の測定値を破棄しますか？まだ保存されていません。</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>The test output was ended because a dialog opened.</source>
        <translation>ダイアログを開いたため、テスト出力を解除しました。</translation>
    </message>
    <message>
        <source>%1 (assumed bit)</source>
        <translation>%1（ビット位置は推定）</translation>
    </message>
    <message>
        <source>The position of this status bit is assumed.</source>
        <translation>このステータスのビット位置は推定です。</translation>
    </message>
    <message>
        <source>%1 at its limit</source>
        <translation>%1 が限界値</translation>
    </message>
    <message>
        <source>Delete last</source>
        <translation>最後の点を削除</translation>
    </message>
    <message>
        <source>%1 of %2 channels passed</source>
        <translation>%2 チャネル中 %1 が合格</translation>
    </message>
    <message>
        <source>Use module value</source>
        <translation>ユニットの値にする</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>記録全体</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1（推定）</translation>
    </message>
    <message>
        <source>Take reading</source>
        <translation>測定</translation>
    </message>
    <message>
        <source>Not readable</source>
        <translation>読出不可</translation>
    </message>
    <message>
        <source>%1 (read only)</source>
        <translation>%1（読出のみ）</translation>
    </message>
    <message>
        <source>This controller&apos;s program keeps no history, so there is no snapshot. Record the trend instead.</source>
        <translation>このコントローラのプログラムは履歴を保持しないため、一括取得は取れません。代わりにトレンドを記録してください。</translation>
    </message>
    <message>
        <source>Serve the same registers as MW and IW, in Extended MEMOBUS over TCP.</source>
        <translation>同じレジスタを MW と IW として、拡張 MEMOBUS（TCP）で提供します。</translation>
    </message>
    <message>
        <source>The same over UDP.</source>
        <translation>同じものを UDP で提供します。</translation>
    </message>
    <message>
        <source>Serve the same registers as DM and W, in Keyence host link.</source>
        <translation>同じレジスタを DM と W として、キーエンスの上位リンクで提供します。</translation>
    </message>
    <message>
        <source>The controller refused to read %1 (count %2, %3).</source>
        <translation>コントローラが %1 の読出を拒否しました（個数 %2、%3）。</translation>
    </message>
    <message>
        <source>Check that this model has those registers.</source>
        <translation>このコントローラにそのレジスタがあるか確認してください。</translation>
    </message>
    <message>
        <source>It has no program. Transfer one to it.</source>
        <translation>プログラムがありません。プログラムを転送してください。</translation>
    </message>
    <message>
        <source>Look at its error display.</source>
        <translation>コントローラのエラー表示を確認してください。</translation>
    </message>
    <message>
        <source>Keyence host link</source>
        <translation>キーエンス上位リンク</translation>
    </message>
    <message>
        <source>The controller refused to read %1 (count %2, error %3H). Check the address, and the register range that its message settings allow.</source>
        <translation>コントローラが %1 の読出を拒否しました（個数 %2、エラー %3H）。アドレスと、メッセージ設定で許可されたレジスタ範囲を確認してください。</translation>
    </message>
    <message>
        <source>The controller refused to read %1 (error %2H). Check that this connection is set to Extended MEMOBUS.</source>
        <translation>コントローラが %1 の読出を拒否しました（エラー %2H）。このコネクションが拡張 MEMOBUS に設定されているか確認してください。</translation>
    </message>
    <message>
        <source>Extended MEMOBUS</source>
        <translation>拡張 MEMOBUS</translation>
    </message>
    <message>
        <source>%1 is a Keyence register. Choose the host link protocol (protocol=hostlink).</source>
        <translation>%1 はキーエンスのレジスタです。プロトコルに上位リンク（protocol=hostlink）を選んでください。</translation>
    </message>
    <message>
        <source>Host link has no register &quot;%1&quot;. Write it like DM100 or W1A0.</source>
        <translation>上位リンクにレジスタ「%1」はありません。DM100 や W1A0 のように書いてください。</translation>
    </message>
    <message>
        <source>%1 lies outside DM0 to DM65534 and W0 to W7FFF.</source>
        <translation>%1 は DM0～DM65534、W0～W7FFF の範囲外です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not say which register it is. Write it like MW00100, IW0064, %MW100, 40101, 30101, holding 100, input 100, DM100 or W1A0.</source>
        <translation>「%1」ではどのレジスタか分かりません。MW00100、IW0064、%MW100、40101、30101、holding 100、input 100、DM100、W1A0 のように書いてください。</translation>
    </message>
    <message>
        <source>%1 (Keyence host link)</source>
        <translation>%1（キーエンス上位リンク）</translation>
    </message>
    <message>
        <source>Put an IPv6 address in brackets, as in m3://[fd00::10]:502.</source>
        <translation>IPv6 アドレスは m3://[fd00::10]:502 のように角かっこで囲んでください。</translation>
    </message>
    <message>
        <source>Extended MEMOBUS has no usual port. Give the one in the controller&apos;s connection settings, as in watch://plc1:10001?protocol=memobus.</source>
        <translation>拡張 MEMOBUS に既定のポートはありません。コントローラのコネクション設定にあるポートを、watch://plc1:10001?protocol=memobus のように指定してください。</translation>
    </message>
    <message>
        <source>Only Modbus has a unit number. Leave it out.</source>
        <translation>ユニット番号があるのは Modbus だけです。指定を外してください。</translation>
    </message>
    <message>
        <source>%1 answers, but not in %2. Check the port and the protocol.</source>
        <translation>%1 は応答しますが、%2 ではありません。ポートとプロトコルを確認してください。</translation>
    </message>
    <message>
        <source>%1 answered with transaction number %2, not %3. Its %4 server, or a gateway on the way, must copy that number from the request.</source>
        <translation>%1 はトランザクション番号 %3 ではなく %2 で応答しました。%4 のサーバや途中のゲートウェイは、要求の番号をそのまま返す必要があります。</translation>
    </message>
    <message>
        <source>Check that this port is set to %1, and any unit number.</source>
        <translation>このポートが %1 に設定されていることと、ユニット番号があればその値を確認してください。</translation>
    </message>
    <message>
        <source>%1 refused the connection. Check the port, and that the controller&apos;s %2 server is running.</source>
        <translation>%1 が接続を拒否しました。ポートと、コントローラの %2 サーバが動いているかを確認してください。</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>局 %1</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>プロトコル</translation>
    </message>
    <message>
        <source>Yaskawa Extended MEMOBUS (TCP)</source>
        <translation>安川 拡張 MEMOBUS（TCP）</translation>
    </message>
    <message>
        <source>Yaskawa Extended MEMOBUS (UDP)</source>
        <translation>安川 拡張 MEMOBUS（UDP）</translation>
    </message>
    <message>
        <source>Always connect again</source>
        <translation>常に再接続する</translation>
    </message>
    <message>
        <source>Stop and ask</source>
        <translation>停止して確認する</translation>
    </message>
    <message>
        <source>Host or IP address, and :port unless it is %1</source>
        <translation>ホスト名か IP アドレス（%1 以外なら :ポート も）</translation>
    </message>
    <message>
        <source>Host or IP address, and :port</source>
        <translation>ホスト名か IP アドレスと :ポート</translation>
    </message>
    <message>
        <source>Like DM100 or W1A0</source>
        <translation>例: DM100、W1A0</translation>
    </message>
    <message>
        <source>There is no other client: connect again</source>
        <translation>ほかのクライアントはないので再接続</translation>
    </message>
    <message>
        <source>Have you switched the module off and on since the write?</source>
        <translation>書込の後、ユニットの電源を入れ直しましたか？</translation>
    </message>
    <message>
        <source>Give the fixed requests as numbers or as frames, not as both.</source>
        <translation>固定の要求は、数値かフレームのどちらか一方で指定してください。</translation>
    </message>
    <message>
        <source>Write each frame like &quot;41 01 -&gt; 41 00&quot;: from the function on, without the checksum, and with none for no reply.</source>
        <translation>各フレームは &quot;41 01 -&gt; 41 00&quot; のように、ファンクションコードから書き、チェックサムは省きます。応答がない場合は none と書きます。</translation>
    </message>
    <message>
        <source>The capture holds no serial traffic. Give a USB capture of the adapter, or a log that shows the bytes as numbers, as in &quot;01 03 00 00&quot;.</source>
        <translation>キャプチャにシリアル通信がありません。アダプタの USB キャプチャか、&quot;01 03 00 00&quot; のようにバイトを数値で示したログを指定してください。</translation>
    </message>
    <message>
        <source>%1 is on.</source>
        <translation>%1 はオンです。</translation>
    </message>
    <message>
        <source>%1 is off.</source>
        <translation>%1 はオフです。</translation>
    </message>
    <message>
        <source>RTS is switched for each request, which R7 Studio cannot do. Use an adapter that switches direction by itself.</source>
        <translation>RTS が要求ごとに切り替えられていますが、R7 Studio はこれに対応しません。送受信を自動で切り替えるアダプタを使ってください。</translation>
    </message>
    <message>
        <source>Rows used: %1 of %2. Bytes used: %3.</source>
        <translation>使用した行: %2 行中 %1 行。使用したバイト: %3。</translation>
    </message>
    <message>
        <source>the write to register %1</source>
        <translation>レジスタ %1 への書込</translation>
    </message>
    <message>
        <source>the request %1, which gets no answer</source>
        <translation>応答のない要求 %1</translation>
    </message>
    <message>
        <source>the request %1</source>
        <translation>要求 %1</translation>
    </message>
    <message>
        <source>A request is cut off, damaged or missing, near the bytes %1. It may be the one that saves. Capture again, with no limit on the length of what is logged.</source>
        <translation>バイト列 %1 の付近で、要求が途切れているか、壊れているか、欠けています。保存の要求かもしれません。記録する長さの制限を外して、キャプチャし直してください。</translation>
    </message>
    <message>
        <source>Too few Modbus RTU frames were found, but the bytes may have been misread. Capture with Wireshark and USBPcap, or save the log as hexadecimal bytes with their direction.</source>
        <translation>Modbus RTU のフレームがほとんど見つかりませんが、バイトを読み違えた可能性があります。Wireshark と USBPcap でキャプチャするか、送受信の向きが分かる 16 進数のログとして保存してください。</translation>
    </message>
    <message>
        <source>Function %1 (%2H): %3</source>
        <translation>ファンクション %1（%2H）: %3</translation>
    </message>
    <message>
        <source>The capture ends in the middle of a frame.</source>
        <translation>キャプチャがフレームの途中で終わっています。</translation>
    </message>
    <message>
        <source>the captures are too large</source>
        <translation>キャプチャが大きすぎます</translation>
    </message>
    <message>
        <source>The unfinished work in %1 is damaged, or from a newer R7 Studio. Give the captures again.</source>
        <translation>%1 の作業途中のデータは、壊れているか、新しい R7 Studio のものです。キャプチャを指定し直してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a byte. Write two digits from 0 to F.</source>
        <translation>「%1」はバイトではありません。0～F の 2 桁で書いてください。</translation>
    </message>
    <message>
        <source>%1 has changed since the write. Write a value with it again.</source>
        <translation>%1 は書込の後に変更されています。このプロファイルでもう一度値を書き込んでください。</translation>
    </message>
    <message>
        <source>The written values are still there, so this profile saves. Values compared: %1.</source>
        <translation>書き込んだ値が残っているため、このプロファイルで保存できます。照合した値: %1 個。</translation>
    </message>
    <message>
        <source>These values are no longer as written: %1.</source>
        <translation>次の値は書き込んだ内容と異なります: %1。</translation>
    </message>
    <message>
        <source>The module answered the profile&apos;s request %1 with %2, which is not what the profile expects. Check the profile&apos;s [writing] table.</source>
        <translation>プロファイルの要求 %1 に対してユニットが %2 と応答しましたが、プロファイルの想定と異なります。プロファイルの [writing] を確認してください。</translation>
    </message>
    <message>
        <source>F1 shows how to capture with Wireshark and USBPcap.</source>
        <translation>Wireshark と USBPcap でのキャプチャ方法は F1 で表示できます。</translation>
    </message>
    <message>
        <source>I have written the module&apos;s own settings back, and read them back in R7CFG</source>
        <translation>ユニットの元の設定を書き戻し、R7CFG で読み出して確認しました</translation>
    </message>
    <message>
        <source>In R7CFG, open the settings that you saved at the start, and write them to the module.</source>
        <translation>最初に保存した設定を R7CFG で開き、ユニットに書き込んでください。</translation>
    </message>
    <message>
        <source>One thing is left for later. After your first write with this profile, R7 Studio asks you to switch the module off and on, and checks that the values were saved.</source>
        <translation>後で行う作業が 1 つあります。このプロファイルで最初に書き込んだ後、R7 Studio は電源の入れ直しを求め、値が保存されたことを確認します。</translation>
    </message>
    <message>
        <source>More captures will give a report for a developer, and no profile.</source>
        <translation>キャプチャを続けると開発者向けの解析結果が得られますが、プロファイルは作れません。</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>ステップ %1 / %2</translation>
    </message>
    <message>
        <source>Write the settings back first, and tick the box.</source>
        <translation>先に設定を書き戻し、チェックを入れてください。</translation>
    </message>
    <message>
        <source>The capture fits.</source>
        <translation>キャプチャは試験設定と一致しています。</translation>
    </message>
    <message>
        <source>I have done that: compare</source>
        <translation>入れ直したので照合する</translation>
    </message>
    <message>
        <source>A level such as &apos;ch0&gt;8000&apos;, or a status bit&apos;s name; put ! before it for a bit that is off.</source>
        <translation>&apos;ch0&gt;8000&apos; のようなレベル、またはステータスビットの名前。ビットがオフの条件には、名前の前に ! を付けます。</translation>
    </message>
    <message>
        <source>How far the value must come back before the next event. By default, well beyond its noise.</source>
        <translation>次のイベントを数えるまでに値が戻るべき幅。既定では、ノイズより十分大きい値です。</translation>
    </message>
    <message>
        <source>Add this note to the recording.</source>
        <translation>このメモを記録に追加します。</translation>
    </message>
    <message>
        <source>The note&apos;s time, in seconds from the start.</source>
        <translation>メモの時刻（開始からの秒数）。</translation>
    </message>
    <message>
        <source>List what happened in a recording</source>
        <translation>記録の中のイベントを一覧します</translation>
    </message>
    <message>
        <source>Elapsed (s)</source>
        <translation>経過時間 (s)</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>Duration (s)</source>
        <translation>継続時間 (s)</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>ピーク</translation>
    </message>
    <message>
        <source>Events: %1</source>
        <translation>イベント: %1 件</translation>
    </message>
    <message>
        <source>The recording lasts only %1 s.</source>
        <translation>この記録の長さは %1 s です。</translation>
    </message>
    <message>
        <source>%1 has changed since it was opened, or is still being recorded. Open it again when the recording has ended.</source>
        <translation>%1 は開いた後に変更されたか、まだ記録中です。記録が終わってから開き直してください。</translation>
    </message>
    <message>
        <source>Off: %1</source>
        <translation>オフ: %1</translation>
    </message>
    <message>
        <source>The search has stopped at %1 events.</source>
        <translation>イベントが %1 件に達したため、検索を止めました。</translation>
    </message>
    <message>
        <source>Write the condition like &apos;ch0&gt;8000&apos; or &apos;input&lt;=12.5&apos;, or name a status bit. Put it in quotes.</source>
        <translation>条件は &apos;ch0&gt;8000&apos; や &apos;input&lt;=12.5&apos; のように書くか、ステータスビットの名前を指定し、引用符で囲んでください。</translation>
    </message>
    <message>
        <source>The recording has no channel &quot;%1&quot;. %2</source>
        <translation>この記録にチャネル「%1」はありません。%2</translation>
    </message>
    <message>
        <source>The recording has no status bit &quot;%1&quot;. For a channel, give a level too. %2</source>
        <translation>この記録にステータスビット「%1」はありません。チャネルの場合はレベルも指定してください。%2</translation>
    </message>
    <message>
        <source>Write a note of 1 to %1 characters.</source>
        <translation>メモは 1～%1 文字で書いてください。</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>時間波形</translation>
    </message>
    <message>
        <source>Compare with a recording…</source>
        <translation>記録と比較…</translation>
    </message>
    <message>
        <source>%1 has this channel in another unit. Show the trend in percent or counts.</source>
        <translation>%1 では、このチャネルの単位が異なります。トレンドをパーセントかカウントで表示してください。</translation>
    </message>
    <message>
        <source>This trend</source>
        <translation>このトレンド</translation>
    </message>
    <message>
        <source>There are so many that only the end of the range was used.</source>
        <translation>回数が多いため、範囲の終わりの部分だけを使いました。</translation>
    </message>
    <message>
        <source>Shift (s)</source>
        <translation>時間ずらし (s)</translation>
    </message>
    <message>
        <source>Event in this trend</source>
        <translation>このトレンドのイベント</translation>
    </message>
    <message>
        <source>Event in the other recording</source>
        <translation>比較する記録のイベント</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>比較を終了</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>位置合わせ</translation>
    </message>
    <message>
        <source>Start of the range</source>
        <translation>範囲の先頭</translation>
    </message>
    <message>
        <source>Compare with a recording</source>
        <translation>記録と比較</translation>
    </message>
    <message>
        <source>Start of %1</source>
        <translation>%1 の先頭</translation>
    </message>
    <message>
        <source>%1 does not have this channel.</source>
        <translation>%1 にこのチャネルはありません。</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>Search…</source>
        <translation>検索…</translation>
    </message>
    <message>
        <source>Add a note…</source>
        <translation>メモを追加…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>エクスポート…</translation>
    </message>
    <message>
        <source>The last %1 are shown. The export has them all.</source>
        <translation>最後の %1 件を表示しています。エクスポートにはすべて含まれます。</translation>
    </message>
    <message>
        <source>For this moment, %1.</source>
        <translation>現在の時刻 %1 に付けます。</translation>
    </message>
    <message>
        <source>For %1: at cursor A, or else in the middle of the chart.</source>
        <translation>%1 に付けます（カーソル A、なければグラフの中央）。</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>継続時間</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>ヒステリシス</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>List and search events, and add notes</source>
        <translation>イベントの一覧と検索、メモの追加</translation>
    </message>
    <message>
        <source>Measuring at a higher rate…</source>
        <translation>高速で測定しています…</translation>
    </message>
    <message>
        <source>Connect to this link address at the start.</source>
        <translation>起動時にこの接続先に接続します。</translation>
    </message>
    <message>
        <source>The connection cannot be opened.</source>
        <translation>接続できません。</translation>
    </message>
    <message>
        <source>How long to wait for each answer. The default is 1000.</source>
        <translation>応答ごとの待ち時間。既定は 1000 です。</translation>
    </message>
    <message>
        <source>The link address: sim: (the default), m3://HOST, watch://HOST[?protocol=P&amp;model=M&amp;register=R] or jack:PORT.</source>
        <translation>接続先: sim:（既定）、m3://HOST、watch://HOST[?protocol=P&amp;model=M&amp;register=R]、jack:PORT のいずれか。</translation>
    </message>
    <message>
        <source>Replace the file if it exists.</source>
        <translation>同じ名前のファイルがあれば上書きします。</translation>
    </message>
    <message>
        <source>The model, if it cannot be read from the module or the bytes.</source>
        <translation>形式（ユニットやバイト列から判別できない場合）。</translation>
    </message>
    <message>
        <source>The module&apos;s parameter file or the machine&apos;s folder, for units, registers and settings that the connection cannot read.</source>
        <translation>ユニットのパラメータファイルまたは装置のフォルダ。単位、レジスタ、接続で読めない設定に使います。</translation>
    </message>
    <message>
        <source>The value of a setting that the connection cannot read. &quot;defaults&quot; means the factory defaults for all others.</source>
        <translation>接続で読めない設定。「defaults」は残りすべてを初期値とします。</translation>
    </message>
    <message>
        <source>Go ahead without the values that the connection cannot set.</source>
        <translation>接続から設定できない値を除いて実行します。</translation>
    </message>
    <message>
        <source>Write the calibration even if the file was made for another module.</source>
        <translation>別のユニットのファイルでも調整値を書き込みます。</translation>
    </message>
    <message>
        <source>The value that the action needs, such as a load in percent or an output in volts.</source>
        <translation>操作に必要な値（荷重の %、出力の電圧など）。</translation>
    </message>
    <message>
        <source>One row for each interval. 0 takes every sample that the connection can give.</source>
        <translation>この間隔ごとに 1 行出力します。0 では接続が取得できる全サンプルを出力します。</translation>
    </message>
    <message>
        <source>The largest number of points, 3 to 32. The default is 32.</source>
        <translation>折れ点数の上限（3～32）。既定は 32 です。</translation>
    </message>
    <message>
        <source>The unit of Y, written like --x-unit.</source>
        <translation>Y の単位（--x-unit と同じ書式）。</translation>
    </message>
    <message>
        <source>The arm&apos;s angles for the sine shape. The default is 0..90.</source>
        <translation>sine 形状でのアームの角度。既定は 0..90 です。</translation>
    </message>
    <message>
        <source>The serial number of the module on your bench, as R7CFG shows it.</source>
        <translation>R7CFG に表示される、机上のユニットのシリアル番号。</translation>
    </message>
    <message>
        <source>The module&apos;s firmware version, such as 1.11.</source>
        <translation>ユニットのファームウェアバージョン（例: 1.11）。</translation>
    </message>
    <message>
        <source>The line settings, such as 38400,8N1, if they are not in the captures.</source>
        <translation>キャプチャから分からない場合の通信条件（例: 38400,8N1）。</translation>
    </message>
    <message>
        <source>Mark a value as entered in R7CFG. &quot;all&quot; means the whole checklist.</source>
        <translation>値を R7CFG に入力済みとします。「all」はチェックリスト全体です。</translation>
    </message>
    <message>
        <source>Mark a value as not entered.</source>
        <translation>値を未入力に戻します。</translation>
    </message>
    <message>
        <source>Save the check as made after adjustment (as left). The default is before adjustment (as found).</source>
        <translation>調整後の検査として保存します。既定は調整前です。</translation>
    </message>
    <message>
        <source>Printed on the first page of the report.</source>
        <translation>報告書の 1 ページ目に記載します。</translation>
    </message>
    <message>
        <source>Save the parameter file under this name.</source>
        <translation>この名前でパラメータファイルを保存します。</translation>
    </message>
    <message>
        <source>Replace the parameter file if it exists.</source>
        <translation>同じ名前のパラメータファイルがあれば上書きします。</translation>
    </message>
    <message>
        <source>How many registers to watch. The default is 64.</source>
        <translation>監視するレジスタの数。既定は 64 です。</translation>
    </message>
    <message>
        <source>Store the values in this parameter file.</source>
        <translation>値をこのパラメータファイルに保存します。</translation>
    </message>
    <message>
        <source>With teach, add the point to this CSV file.</source>
        <translation>teach で、折れ点をこの CSV ファイルに追記します。</translation>
    </message>
    <message>
        <source>Release the output after this many seconds.</source>
        <translation>この秒数の後に出力を解除します。</translation>
    </message>
    <message>
        <source>Calibrate even if the reading looks wrong, or if --into names another station&apos;s file.</source>
        <translation>読み値が疑わしい場合や、--into が別の局のファイルの場合でも調整します。</translation>
    </message>
    <message>
        <source>Replace the recording if it exists.</source>
        <translation>同じ名前の記録ファイルがあれば上書きします。</translation>
    </message>
    <message>
        <source>The folder for the test sets, or the file for the profile.</source>
        <translation>試験設定を保存するフォルダ、またはプロファイルを保存するファイル。</translation>
    </message>
    <message>
        <source>Replace the test sets or the profile if they exist.</source>
        <translation>同じ名前の試験設定やプロファイルがあれば上書きします。</translation>
    </message>
    <message>
        <source>The calculator&apos;s inputs, separated by commas. Without NAME, r7ctl calc lists them.</source>
        <translation>計算に使う値（カンマ区切り）。NAME を省いて実行すると一覧できます。</translation>
    </message>
    <message>
        <source>Replace the CSV file if it exists.</source>
        <translation>同じ名前の CSV ファイルがあれば上書きします。</translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 differences; 2 wrong usage or bad file, nothing written; 3 connection or module failure, module unchanged or restored; 4 module may be partly written, or an action&apos;s result is unknown.</source>
        <translation>終了ステータス: 0 完了、1 相違あり、2 指定またはファイルの誤り（書込なし）、3 接続またはユニットの異常（変更なし、または復元済み）、4 書込が途中の可能性あり、または操作の結果が不明。</translation>
    </message>
    <message>
        <source>A folder means all files in it. Each must have a different station address.</source>
        <translation>フォルダを指定すると中のファイルが対象になります。局アドレスの重複は誤りです。</translation>
    </message>
    <message>
        <source>Comments are kept. KEY= with no value removes the setting.</source>
        <translation>コメントは保持されます。値を付けずに KEY= とすると未設定になります。</translation>
    </message>
    <message>
        <source>A and B may also be backups, or the word defaults for the factory defaults. A value that could not be read never counts as equal, so the exit status is then 1.</source>
        <translation>バックアップもファイルとして指定でき、defaults は初期値を表します。読み出せなかった値は一致とはみなさず、終了ステータスは 1 になります。</translation>
    </message>
    <message>
        <source>List the stations that the connection finds</source>
        <translation>接続先にある局を一覧します</translation>
    </message>
    <message>
        <source>Tests each rule that can be tested without changing a module. Some cyclic frames are replaced by reads. The exit status is 0 if the controller follows the rules, even without optional functions, and otherwise 3.</source>
        <translation>ユニットを変更せずに試せる規則をすべて試します。読出のため、サイクリックフレームの一部が置き換わります。オプション機能がなくても、適合していれば終了ステータスは 0、そうでなければ 3 です。</translation>
    </message>
    <message>
        <source>Watches the registers from REGISTER on. Write REGISTER like MW00100, IW0064 or 40101.</source>
        <translation>REGISTER から始まるレジスタを監視します。REGISTER は MW00100、IW0064、40101 のように書きます。</translation>
    </message>
    <message>
        <source>Read the parameters that the connection can read</source>
        <translation>この接続で読めるパラメータを読み出します</translation>
    </message>
    <message>
        <source>Reads the module, shows the differences, saves a backup, writes the changed values and reads them back. After a failure or Ctrl-C, the old values are restored.</source>
        <translation>先に読み出して相違を表示し、バックアップを保存してから、異なる値だけを書き込んで照合します。失敗や Ctrl-C のときは元の値に戻します。</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>バックアップを復元します</translation>
    </message>
    <message>
        <source>The column &quot;missed&quot; counts the cycles that were not sampled. A row of empty cells marks a lost connection. With --json, each line is one sample.</source>
        <translation>missed 列は取得できなかった周期の数、空欄の行は通信断を表します。--json では 1 行が 1 サンプルです。</translation>
    </message>
    <message>
        <source>Detect a module&apos;s register map from captures of R7CFG</source>
        <translation>R7CFG の通信のキャプチャから、ユニットのレジスタマップを検出します</translation>
    </message>
    <message>
        <source>&quot;probes MODEL&quot; saves the test sets to enter in R7CFG. &quot;show CAPTURE&quot; lists what a capture contains. &quot;profile FILE=CAPTURE...&quot; detects the map; in each capture, R7CFG must write that file&apos;s values and read them back. &quot;prove&quot; checks the last write after you have switched the module off and on.</source>
        <translation>probes MODEL は R7CFG に入力する試験設定を書き出します。show CAPTURE はキャプチャの内容を表示します。profile FILE=CAPTURE... はレジスタマップを検出します。各キャプチャでは、R7CFG でそのファイルの値を書き込み、読み戻してください。prove は、ユニットの電源を入れ直した後に、最後の書込内容と照合します。</translation>
    </message>
    <message>
        <source>List the values that you still have to enter in R7CFG</source>
        <translation>R7CFG への入力が残っている値を一覧します</translation>
    </message>
    <message>
        <source>Lists the values that are not verified and that the connection cannot write. The name after -o must end in .pdf or .html. The exit status is 1 until all are marked as entered.</source>
        <translation>未照合で、この接続では書き込めない値を一覧します。-o の名前は .pdf か .html にします。すべて入力済みになるまで、終了ステータスは 1 です。</translation>
    </message>
    <message>
        <source>Calculate units and settings, and store them in a file</source>
        <translation>単位と設定を計算し、ファイルに保存します</translation>
    </message>
    <message>
        <source>MARK is done-elsewhere, not-needed or unmarked. The station can be finished without a marked calibration, and the report shows the mark.</source>
        <translation>MARK は done-elsewhere（別途実施済み）、not-needed（不要）、unmarked（申告の取消）のいずれかです。申告した調整は実施しなくても局を完了でき、報告書にその旨が載ります。</translation>
    </message>
    <message>
        <source>With --when, lists each period in which the condition is true. Without it, lists lost connections, fault bits, writes and notes.</source>
        <translation>--when を付けると、条件が成り立つ区間をすべて表示します。付けなければ、通信断、異常ビット、書込、メモを表示します。</translation>
    </message>
    <message>
        <source>For each channel: mean, standard deviation, the strongest frequencies, and the noise to expect with more averaging.</source>
        <translation>チャネルごとに、平均、標準偏差、強い周波数成分、移動平均次数を増やした場合のノイズの目安を示します。</translation>
    </message>
    <message>
        <source>Make the commissioning report</source>
        <translation>試運転報告書を作成します</translation>
    </message>
    <message>
        <source>Configures R7G4HML3 MECHATROLINK-III I/O modules. For details, run r7ctl COMMAND --help.</source>
        <translation>R7G4HML3 MECHATROLINK-III 入出力ユニットを設定します。詳細は r7ctl COMMAND --help で表示します。</translation>
    </message>
    <message>
        <source>The check was stopped. Nothing was saved.</source>
        <translation>検査を中断しました。何も保存していません。</translation>
    </message>
    <message>
        <source>No values are left to enter.</source>
        <translation>入力が必要な値は残っていません。</translation>
    </message>
    <message>
        <source>With --tick or --untick, give only one file.</source>
        <translation>--tick と --untick には、ファイルを 1 つだけ指定してください。</translation>
    </message>
    <message>
        <source>Over this connection, %1 has no result to store, so --%2 changes no file.</source>
        <translation>この接続では %1 に保存する結果がないため、--%2 でファイルは変わりません。</translation>
    </message>
    <message>
        <source>This connection cannot set these values.</source>
        <translation>この接続ではこれらの値を設定できません。</translation>
    </message>
    <message>
        <source>Nothing was sent. If you are sure that the reading is right, add --force.</source>
        <translation>何も送信していません。それでも読み値が正しい場合は --force を付けてください。</translation>
    </message>
    <message>
        <source>This drives an output, and machinery may move. Continue?</source>
        <translation>出力を駆動するため、装置が動くおそれがあります。実行しますか？</translation>
    </message>
    <message>
        <source>This changes the machine at once. Continue?</source>
        <translation>この操作は直ちに装置に反映されます。実行しますか？</translation>
    </message>
    <message>
        <source>During the test: %1</source>
        <translation>出力中の値: %1</translation>
    </message>
    <message>
        <source>Releasing the output. This controller takes over again after two seconds.</source>
        <translation>出力を解除しています。2 秒後にコントローラの制御に戻ります。</translation>
    </message>
    <message>
        <source>The result was not stored in %1. To store it, use --into.</source>
        <translation>結果は %1 に保存していません。保存するには --into を指定してください。</translation>
    </message>
    <message>
        <source>not read: this connection cannot read it</source>
        <translation>未読出: この接続では読めません</translation>
    </message>
    <message>
        <source>The manual does not say whether one message can carry more than 16 points. To be safe, use --points 16.</source>
        <translation>1 つのメッセージで 16 点を超えて送れるかは、取扱説明書から判断できません。--points 16 なら確実に収まります。</translation>
    </message>
    <message>
        <source>This model does not support messages. Set its parameters through the configurator jack.</source>
        <translation>この形式はメッセージ通信に対応していません。パラメータはすべて設定用コネクタから設定します。</translation>
    </message>
    <message>
        <source>The manual does not say whether one message can carry more than 16 points. Check the response.</source>
        <translation>1 つのメッセージで 16 点を超えて送れるかは、取扱説明書から判断できません。レスポンスを確認してください。</translation>
    </message>
    <message>
        <source>Messages cannot set these values. They need the configurator jack:</source>
        <translation>次の値はメッセージでは設定できず、設定用コネクタが必要です:</translation>
    </message>
    <message>
        <source>For each test set: enter it in R7CFG, start a capture, write the module, read it back, and save the capture.</source>
        <translation>試験設定ごとに、R7CFG に値を入力し、キャプチャを開始し、ユニットに書き込み、読み戻して、キャプチャを保存します。</translation>
    </message>
    <message>
        <source>Give each test set with its capture, as in probe-01.r7.toml=one.pcapng.</source>
        <translation>試験設定とキャプチャを probe-01.r7.toml=one.pcapng のように組で指定してください。</translation>
    </message>
    <message>
        <source>One more test set would detect more parameters: %1. Capture it, and add it to this command.</source>
        <translation>試験設定をもう 1 つ追加すると、検出できるパラメータが増えます: %1。キャプチャして、このコマンドに加えてください。</translation>
    </message>
    <message>
        <source>Choose a station with --station. This connection has: %1.</source>
        <translation>--station で局を指定してください。この接続先の局: %1。</translation>
    </message>
    <message>
        <source>Simulated connection: no real module is involved.</source>
        <translation>シミュレータに接続しています。実機は動きません。</translation>
    </message>
    <message>
        <source>Station %1: %2 Give them with --file, --data-type or --counter.</source>
        <translation>局 %1: %2 --file、--data-type、--counter で指定してください。</translation>
    </message>
    <message>
        <source>This connection cannot read &quot;%1&quot; (%2). Which value is set in the module? [%3]</source>
        <translation>この接続では「%1」（%2）を読めません。ユニットの設定値は何ですか？[%3]</translation>
    </message>
    <message>
        <source>This step needs %1, which this connection cannot read. Give them in the module&apos;s file (--file) or with --assume KEY=VALUE. For the factory defaults, use --assume defaults.</source>
        <translation>この手順には %1 が必要ですが、この接続では読めません。ユニットのファイル（--file）か --assume KEY=VALUE で指定してください。--assume defaults は初期値を使います。</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変化幅</translation>
    </message>
    <message>
        <source>Do not touch the machine for a moment…</source>
        <translation>しばらく装置に触れないでください…</translation>
    </message>
    <message>
        <source>The ID table, CMD_STAT and alarms need MECHATROLINK-III commands. Use an m3:// connection.</source>
        <translation>ID 情報、CMD_STAT、アラームには MECHATROLINK-III コマンドが必要です。m3:// 接続を使ってください。</translation>
    </message>
    <message>
        <source>Not read, because this connection cannot read them: %1. Use the configurator jack to read them.</source>
        <translation>この接続では読めないため、読み出していません: %1。設定用コネクタから読み出してください。</translation>
    </message>
    <message>
        <source>It is not certain which module this one replaces. These modules have been at station %1:</source>
        <translation>どのユニットの交換品か特定できません。局 %1 にあったユニットは次のとおりです:</translation>
    </message>
    <message>
        <source>To write that calibration too, add --with-calibration.</source>
        <translation>その調整値も書き込むには --with-calibration を付けてください。</translation>
    </message>
    <message>
        <source>To list the values that you still have to enter in R7CFG, run r7ctl checklist.</source>
        <translation>R7CFG への入力が残っている値は r7ctl checklist で一覧できます。</translation>
    </message>
    <message>
        <source>Cause a fault at the first write, at write N (@wN) or at Modbus request N (@N).</source>
        <translation>最初の書込、N 回目の書込（@wN）、または N 回目の Modbus 要求（@N）で障害を起こします。</translation>
    </message>
    <message>
        <source>The controller&apos;s optional functions: none, or some of give-back, samples, identities, one-pc (these four by default), inputs and compact.</source>
        <translation>コントローラのオプション機能: none、または give-back、samples、identities、one-pc（既定はこの 4 つ）、inputs、compact から選びます。</translation>
    </message>
    <message>
        <source>Nothing was sent, because there is no terminal to ask for confirmation. Add --yes to continue.</source>
        <translation>確認用の端末がないため、何も送信していません。実行するには --yes を付けてください。</translation>
    </message>
    <message>
        <source>The recording ends early, perhaps after a crash. All samples up to that point were read.</source>
        <translation>記録は途中で切れています。切れた位置までのデータはすべて読み込みました。</translation>
    </message>
    <message>
        <source>To look for hum, record one station for a few seconds at the connection&apos;s full rate:</source>
        <translation>電源ハムを調べるには、1 局を接続の最高速度で数秒間記録してください:</translation>
    </message>
    <message>
        <source>This station has no channel or status bit that fits &quot;%1&quot;. Choose another station, or leave out --station.</source>
        <translation>その局には「%1」に当てはまるものがありません。別の局を選ぶか、--station を外してください。</translation>
    </message>
    <message>
        <source>The program that reads the output is too slow, so samples are left out. The column &quot;missed&quot; counts them.</source>
        <translation>出力の読み手が遅いため、サンプルを間引いています。間引いた数は missed 列に加算されます。</translation>
    </message>
    <message>
        <source>The program that reads the output has stopped, so the last rows are lost.</source>
        <translation>出力先が読取りを止めたため、最後の行は失われました。</translation>
    </message>
    <message>
        <source>The connection has no R7G4HML3 modules. Check the controller&apos;s network setup.</source>
        <translation>この接続先に R7G4HML3 ユニットはありません。コントローラのネットワーク設定を確認してください。</translation>
    </message>
    <message>
        <source>The controller&apos;s sample buffer has no room for these stations, so they are read only a few times a second: %1. For every cycle, choose fewer with --station.</source>
        <translation>コントローラのサンプルバッファに空きがないため、次の局は 1 秒に数回しか読み出されません: %1。全周期を得るには、--station で局を減らしてください。</translation>
    </message>
    <message>
        <source>Nothing reads the output any more. The recording continues; Ctrl-C ends it.</source>
        <translation>出力を読み取るプログラムが終了しました。記録は続いています。Ctrl-C で終了します。</translation>
    </message>
    <message>
        <source>If there is no other client, add reconnect=always to the link address.</source>
        <translation>ほかのクライアントがなければ、接続先に reconnect=always を付けてください。</translation>
    </message>
    <message>
        <source>The connection is restored.</source>
        <translation>接続が復旧しました。</translation>
    </message>
    <message>
        <source>A different module answers at station %1 now, so monitoring has stopped.</source>
        <translation>局 %1 で別のユニットが応答したため、監視を停止しました。</translation>
    </message>
    <message>
        <source>The data has gaps, so only its longest part of %1 s is used.</source>
        <translation>データに途切れがあるため、最も長い %1 秒の区間だけを使います。</translation>
    </message>
    <message>
        <source>The samples are uneven: usually %1 ms apart, at most %2 ms. Peaks are measured at the real sample times, but weak peaks may be false.</source>
        <translation>サンプル間隔が不均一です（通常 %1 ms、最大 %2 ms）。ピークは各サンプルの実際の時刻で測りますが、弱いピークは偽物の可能性があります。</translation>
    </message>
    <message>
        <source>This connection cannot read the scaling, so it is taken from the file or the factory defaults.</source>
        <translation>この接続ではスケーリングを読めないため、ファイルの値か初期値を使っています。</translation>
    </message>
    <message>
        <source>At %1 samples a second, mains hum of 50 or 60 Hz can be invisible, or appear at a lower frequency. A clean result does not rule it out.</source>
        <translation>毎秒 %1 サンプルでは、50 Hz や 60 Hz の電源ハムが消えたり、低い周波数に見えたりします。結果がきれいでも、ハムがないとは言えません。</translation>
    </message>
    <message>
        <source>This is an estimate for a constant signal. The manuals give no conversion rate, so one conversion in each communication cycle is assumed.</source>
        <translation>一定の信号についての目安です。取扱説明書に変換速度の記載がないため、通信周期ごとに 1 回の変換と推定しています。</translation>
    </message>
    <message>
        <source>Perhaps %1 Hz hum, shown too low because sampling is slow</source>
        <translation>遅いサンプリングで折り返した %1 Hz のハムの可能性</translation>
    </message>
    <message>
        <source>The table both rises and falls. Check the rows.</source>
        <translation>折れ線に増加と減少が混在しています。行を確認してください。</translation>
    </message>
    <message>
        <source>A different module answers now (%1), not serial number %2. Put the first one back, or connect again.</source>
        <translation>シリアル番号 %2 ではなく、別のユニット（%1）が応答しています。元のユニットに戻すか、接続し直してください。</translation>
    </message>
    <message>
        <source>R7 Studio does not support %1, and does not change it. Check the station address.</source>
        <translation>%1 は R7 Studio が対応していない機器のため、操作しません。局アドレスを確認してください。</translation>
    </message>
    <message>
        <source>This connection can only watch. To change anything, connect with m3:// or jack:.</source>
        <translation>この接続は監視専用です。変更するには m3:// か jack: で接続してください。</translation>
    </message>
    <message>
        <source>The test output was stopped, because the controller received no update for two seconds. Start the test again if you need it.</source>
        <translation>コントローラへの更新が 2 秒間途絶えたため、テスト出力を停止しました。必要ならテストをやり直してください。</translation>
    </message>
    <message>
        <source>A snapshot needs an m3:// connection to a controller whose program has the sample buffer.</source>
        <translation>一括取得には、サンプルバッファを持つコントローラへの m3:// 接続が必要です。</translation>
    </message>
    <message>
        <source>The layout depends on the model. Give the model to see the values.</source>
        <translation>データ配置は形式によって異なります。値を見るには形式を指定してください。</translation>
    </message>
    <message>
        <source>Model</source>
        <comment>field of a message</comment>
        <translation>機種コード</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; does not seem to be in percent. Give its unit, such as %2 4..20, or %2 percent if it is in percent.</source>
        <translation>列「%1」はパーセントではないようです。%2 4..20 のように単位を指定してください。パーセントであれば %2 percent とします。</translation>
    </message>
    <message>
        <source>The data has more than the limit of %1 rows. Remove some rows.</source>
        <translation>データが上限の %1 行を超えています。間引いてください。</translation>
    </message>
    <message>
        <source>A comma or point before three digits could mean thousands or decimals. Save the numbers without thousands separators, or with another number of decimals.</source>
        <translation>3 桁の数字の前の記号が、桁区切りか小数点か判断できません。桁区切りなしで保存するか、小数の桁数を変えてください。</translation>
    </message>
    <message>
        <source>The unit %1 is outdated and is not used: it was set for &quot;%2&quot;, but the setting is now &quot;%3&quot;. Set the unit again.</source>
        <translation>単位 %1 は失効しているため使われません。「%2」のときに設定されましたが、現在は「%3」です。単位を設定し直してください。</translation>
    </message>
    <message>
        <source>%1 is decimal, so the rotary switches must show %2. To make that clear, write 0x%2.</source>
        <translation>%1 は 10 進数のため、ロータリスイッチでは %2 です。0x%2 と書くと明確になります。</translation>
    </message>
    <message>
        <source>The points so far were taught with other settings (%1), so they are no longer valid. Start again with an empty list.</source>
        <translation>これまでの点は別の設定（%1）でティーチングしたため、もう合いません。空のリストからやり直してください。</translation>
    </message>
    <message>
        <source>%1 is damaged or from a newer version. It was not changed.</source>
        <translation>%1 は破損しているか新しいバージョンのものであるため、そのままにしました。</translation>
    </message>
    <message>
        <source>The line settings are not in the capture.</source>
        <translation>キャプチャからは通信条件が分かりません。</translation>
    </message>
    <message>
        <source>Rows skipped: %1.</source>
        <translation>読み飛ばした行: %1。</translation>
    </message>
    <message>
        <source>Other numbers skipped: %1.</source>
        <translation>読み飛ばしたその他の数値: %1 個。</translation>
    </message>
    <message>
        <source>Row %1 has bytes that are not a complete frame.</source>
        <translation>%1 行目に、完全なフレームにならないバイトがあります。</translation>
    </message>
    <message>
        <source>R7CFG writes no register. It sends other requests, such as %1, which R7 Studio cannot interpret.</source>
        <translation>R7CFG はレジスタに書き込んでいません。代わりに送られるもの（%1 など）は検出できません。</translation>
    </message>
    <message>
        <source>The capture has no write that succeeded. Capture while R7CFG writes the test set and reads it back.</source>
        <translation>キャプチャに成功した書込がありません。R7CFG が試験設定を書き込んで読み戻す間をキャプチャしてください。</translation>
    </message>
    <message>
        <source>Detection needs at least two test sets, each with its capture.</source>
        <translation>検出には、キャプチャ付きの試験設定が 2 つ以上必要です。</translation>
    </message>
    <message>
        <source>The test sets are for different models, %1 and %2.</source>
        <translation>試験設定の形式が異なります（%1 と %2）。</translation>
    </message>
    <message>
        <source>This request goes to every device on the line, which a profile cannot do. %1</source>
        <translation>この要求は回線上の全ユニット宛てで、プロファイルでは再現できません。%1</translation>
    </message>
    <message>
        <source>Modbus unit number %1 answers here, which is not valid or not the same as before. Capture only one module.</source>
        <translation>ここではユニット番号 %1 が応答していますが、前と異なるか無効な番号です。1 台だけをキャプチャしてください。</translation>
    </message>
    <message>
        <source>Unit number %1:</source>
        <translation>ユニット番号 %1:</translation>
    </message>
    <message>
        <source>The file ends early. Everything up to that point was read.</source>
        <translation>ファイルが途中で切れています。切れた位置までは読み込みました。</translation>
    </message>
    <message>
        <source>Here, a frame means all bytes that one side sent before the other answered.</source>
        <translation>ここでのフレームとは、相手機器が応答するまでに一方向に流れたバイト全体です。</translation>
    </message>
    <message>
        <source>The traffic is not Modbus RTU, so no profile was saved. Give %1 to a developer: it lists the framing, the likely checksum and where each test value appears.</source>
        <translation>通信が Modbus RTU ではないため、プロファイルは作成していません。ドライバ開発用に、フレーム構成、推定チェックサム、各試験設定値の位置を %1 にまとめました。</translation>
    </message>
    <message>
        <source>The serial number &quot;%1&quot; is in no register that R7CFG read, so modules could not be identified. Compare it with R7CFG&apos;s screen, and capture while R7CFG connects and reads.</source>
        <translation>R7CFG が読んだレジスタにシリアル番号「%1」がないため、ユニットを区別できません。R7CFG の画面と照らし合わせ、R7CFG の接続と読出の間をキャプチャしてください。</translation>
    </message>
    <message>
        <source>No register that R7CFG read identifies the model, so another device could be mistaken for it. Capture while R7CFG connects.</source>
        <translation>R7CFG が読んだレジスタからは形式が分からず、ほかの機器と区別できません。R7CFG の接続時をキャプチャしてください。</translation>
    </message>
    <message>
        <source>Neither the model&apos;s name nor its device code was read. Registers %1 and %2 are assumed to identify the model. If another module fails the identity check, correct [identity].</source>
        <translation>形式名もデバイスコードも読まれていません。レジスタ %1 と %2 が形式を表すと推定します。別のユニットが識別に失敗する場合は [identity] を修正してください。</translation>
    </message>
    <message>
        <source>Not all line settings are in the captures, so these are assumed: %1</source>
        <translation>キャプチャから通信条件の一部が分からないため、次のとおり推定します: %1</translation>
    </message>
    <message>
        <source>The action %1 was not detected. Its capture must contain exactly one write of its own code, after one write of its value if it has a value.</source>
        <translation>操作 %1 は除外しました。キャプチャには、固有のコードの書込 1 回だけ（値がある場合はその前に値の書込 1 回）が必要です。</translation>
    </message>
    <message>
        <source>The action %1 cannot be used until %2, which ends it, is detected too.</source>
        <translation>操作 %1 は、それを終了する %2 を検出するまで除外します。</translation>
    </message>
    <message>
        <source>No test set had these choices: %1.</source>
        <translation>次の選択肢はどの試験設定にもありませんでした: %1。</translation>
    </message>
    <message>
        <source>No test set had more than %1 points.</source>
        <translation>%1 点を超える試験設定がありませんでした。</translation>
    </message>
    <message>
        <source>R7CFG writes it only in steps of %1.</source>
        <translation>R7CFG は %1 刻みでしか書き込みません。</translation>
    </message>
    <message>
        <source>Its sign depends on the counter type, which was not detected.</source>
        <translation>符号がカウンタの種類で決まりますが、カウンタは検出できませんでした。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be detected. Give a calibration with its channel and its value, as in angle-offset, ch1.zero or ch0.span:40.</source>
        <translation>「%1」は検出できません。angle-offset、ch1.zero、ch0.span:40 のように、調整をチャネルと値とともに指定してください。</translation>
    </message>
    <message>
        <source>No parameter was detected. Check that each capture belongs to its test set.</source>
        <translation>パラメータを 1 つも検出できませんでした。キャプチャと試験設定の対応を確認してください。</translation>
    </message>
    <message>
        <source>%1 was detected only in part. %2</source>
        <translation>%1 は一部だけ検出しました。%2</translation>
    </message>
    <message>
        <source>%1 was not detected. %2</source>
        <translation>%1 は検出できませんでした。%2</translation>
    </message>
    <message>
        <source>Detected %1 of %2 parameters. Actions: %3.</source>
        <translation>パラメータ %2 個中 %1 個を検出しました。操作: %3 個。</translation>
    </message>
    <message>
        <source>We have not seen the real protocol: detection was tested on invented maps only. Before you write, read the module with the profile, and compare every value with R7CFG&apos;s screen.</source>
        <translation>実際のプロトコルは未確認で、検出は架空のマップでのみ試験しています。書き込む前に、このプロファイルでユニットを読み出し、すべての値を R7CFG の画面と比べてください。</translation>
    </message>
    <message>
        <source>This capture was given for test set %1 too. Each test set needs its own.</source>
        <translation>このキャプチャは試験設定 %1 にも指定されています。試験設定ごとに別のキャプチャが必要です。</translation>
    </message>
    <message>
        <source>This capture fits test set %1 better than test set %2. Choose the right file, or check the values in R7CFG and capture again.</source>
        <translation>このキャプチャは、試験設定 %2 よりも試験設定 %1 に合っています。正しいファイルを選ぶか、R7CFG の値を確認してキャプチャし直してください。</translation>
    </message>
    <message>
        <source>None of this test set&apos;s numbers was found in the capture. Check that it is the right one.</source>
        <translation>この試験設定の数値がキャプチャに見つかりません。正しいキャプチャか確認してください。</translation>
    </message>
    <message>
        <source>The capture has this test set&apos;s numbers, but other test sets have them too. Check that it is the right capture.</source>
        <translation>この試験設定の数値は含まれていますが、ほかの試験設定とは区別できません。正しいキャプチャか確認してください。</translation>
    </message>
    <message>
        <source>It has the same value in every test set.</source>
        <translation>どの試験設定でも同じ値です。</translation>
    </message>
    <message>
        <source>No test set shows how it is switched off.</source>
        <translation>無効にする方法が分かる試験設定がありません。</translation>
    </message>
    <message>
        <source>No test set shows how a negative value is held.</source>
        <translation>負の値の表し方が分かる試験設定がありません。</translation>
    </message>
    <message>
        <source>No test set shows how a large value is held.</source>
        <translation>大きな値の表し方が分かる試験設定がありません。</translation>
    </message>
    <message>
        <source>Its values were not found in any written register. Check that you entered them as listed in the test sets.</source>
        <translation>書き込まれたレジスタに、この値が見つかりません。試験設定のとおりに入力したか確認してください。</translation>
    </message>
    <message>
        <source>R7CFG also writes register %1, with values that may depend on it.</source>
        <translation>R7CFG はレジスタ %1 にも書き込んでおり、その値がこの設定に依存している可能性があります。</translation>
    </message>
    <message>
        <source>Use a module on the bench, with its outputs disconnected: the test sets are not safe on a machine. First save the module&apos;s own settings in R7CFG, and write them back when you have finished.</source>
        <translation>出力を外した机上のユニットを使ってください。試験設定は安全な設定ではありません。先にユニットの設定を R7CFG で保存し、終わったら書き戻してください。</translation>
    </message>
    <message>
        <source>The module still has the values of a test set, which are not safe. Write its own settings back with R7CFG before you install it in a machine.</source>
        <translation>試験設定を書き込んだユニットには、安全でない値が残っています。装置に取り付ける前に、R7CFG で元の設定を書き戻してください。</translation>
    </message>
    <message>
        <source>R7CFG also writes fixed values to these registers: %1. They are treated as settings that no test set changed, and the profile does not write them.</source>
        <translation>R7CFG は次のレジスタにも固定値を書き込みます: %1。どの試験設定でも変わらなかった設定とみなし、プロファイルでは書き込みません。</translation>
    </message>
    <message>
        <source>A setting is changed by %1, which R7 Studio cannot interpret. If only an answer was lost, capture again.</source>
        <translation>%1 によって設定が変更されています。これは検出できません。応答が失われただけなら、キャプチャし直してください。</translation>
    </message>
    <message>
        <source>What R7CFG sends before and after the settings differs between the captures, at %1. Only requests that are always the same can be repeated. Capture each test set whole, with one write and nothing else.</source>
        <translation>設定の前後に R7CFG が送る内容が、キャプチャごとに異なります（%1）。再現できるのは、毎回同じ要求だけです。試験設定ごとに、書込 1 回だけを最初から最後までキャプチャしてください。</translation>
    </message>
    <message>
        <source>The capture does not show R7CFG reading it back. Capture the read as well as the write.</source>
        <translation>R7CFG が読み戻すところが見つかりません。書込だけでなく読出もキャプチャしてください。</translation>
    </message>
    <message>
        <source>R7CFG writes it together with a register whose value is unknown and cannot be read.</source>
        <translation>R7CFG は、読出も予測もできないレジスタと一緒に書き込んでいます。</translation>
    </message>
    <message>
        <source>Between the settings, R7CFG also sends %1. A profile cannot repeat that.</source>
        <translation>R7CFG は設定の途中で %1 も送っています。プロファイルではこれを再現できません。</translation>
    </message>
    <message>
        <source>Another adapter also writes in Modbus RTU. It was skipped.</source>
        <translation>別のアダプタも Modbus RTU で書き込んでいますが、そちらは読み飛ばしました。</translation>
    </message>
    <message>
        <source>The adapter was plugged in again during the capture. Both parts were read.</source>
        <translation>アダプタが挿し直されていたため、続きも読み込みました。</translation>
    </message>
    <message>
        <source>The response does not belong to the request. Check that no other PC uses this connection, then try again.</source>
        <translation>レスポンスが要求と対応していません。ほかの PC がこの接続を使っていないことを確認して、やり直してください。</translation>
    </message>
    <message>
        <source>The number of samples in the moving average. A larger number gives a steadier but slower reading.</source>
        <translation>移動平均のサンプル数です。多いほど読み値は安定しますが、応答は遅くなります。</translation>
    </message>
    <message>
        <source>The number that the controller uses for 0 %.</source>
        <translation>コントローラ側で 0 % を表す数値です。</translation>
    </message>
    <message>
        <source>The number that the controller uses for 100 %.</source>
        <translation>コントローラ側で 100 % を表す数値です。</translation>
    </message>
    <message>
        <source>Calculated from the setpoints, without the delay timers.</source>
        <translation>設定値から判定しています（タイマは考慮しません）。</translation>
    </message>
    <message>
        <source>Calculated from setpoints that are not confirmed in the module.</source>
        <translation>ユニットで未確認の設定値から判定しています。</translation>
    </message>
    <message>
        <source>The unit %1 is outdated, because %2 has changed since it was set. Set the unit again first.</source>
        <translation>設定後に %2 が変わったため、単位 %1 は失効しています。先に単位を設定し直してください。</translation>
    </message>
    <message>
        <source>The ends of the range are not whole counts, so they are rounded.</source>
        <translation>両端がカウントの整数倍にならないため、丸めています。</translation>
    </message>
    <message>
        <source>Wrap-arounds that were corrected: %1.</source>
        <translation>補正した折り返し: %1 回。</translation>
    </message>
    <message>
        <source>Counter resets that were corrected: %1.</source>
        <translation>補正したリセット: %1 回。</translation>
    </message>
    <message>
        <source>The test load of a span adjustment, in percent of the full load.</source>
        <translation>スパン調整で掛ける荷重の、定格荷重に対する割合です。</translation>
    </message>
    <message>
        <source>The present load becomes the given percentage of the full load.</source>
        <translation>現在の荷重を、定格荷重に対する指定の割合にします。</translation>
    </message>
    <message>
        <source>Clears the tare that auto zero set.</source>
        <translation>オートゼロで差し引いた風袋を取り消します。</translation>
    </message>
    <message>
        <source>Drives the monitor terminal. The controller receives this value instead of the load.</source>
        <translation>モニタ出力端子を駆動します。コントローラには荷重の代わりにこの値が届きます。</translation>
    </message>
    <message>
        <source>The module&apos;s present adjustment is overwritten. It is not in any backup, so this cannot be undone.</source>
        <translation>ユニットの現在の調整値は上書きされます。バックアップには含まれないため、元に戻せません。</translation>
    </message>
    <message>
        <source>Option /F1 cannot be read from the module. If the module&apos;s label shows it, the filter is 1 Hz: add --model LC2/F1.</source>
        <translation>オプション /F1 は ID から判別できません。ユニットのラベルに表示があればフィルタは 1 Hz です。--model LC2/F1 を付けてください。</translation>
    </message>
    <message>
        <source>After zero and span, auto zero subtracts the present load as a tare. Reset offset clears the tare.</source>
        <translation>ゼロ調整とスパン調整の後、オートゼロで現在の荷重を風袋として差し引きます。オフセットクリアで取り消せます。</translation>
    </message>
    <message>
        <source>These settings are not in any frame, so the factory defaults are assumed: %1.</source>
        <translation>次の設定はフレームから判別できないため、初期値とみなします: %1。</translation>
    </message>
    <message>
        <source>The value of the linear counter after a reset.</source>
        <translation>リセット後のリニアカウンタの値です。</translation>
    </message>
    <message>
        <source>The value at which the alarm trips.</source>
        <translation>警報が動作する値です。</translation>
    </message>
    <message>
        <source>Chooses what the controller receives instead of the present position.</source>
        <translation>現在位置の代わりにコントローラへ送るデータを選びます。</translation>
    </message>
    <message>
        <source>Switches the open collector instead of the controller.</source>
        <translation>コントローラに代わってオープンコレクタを操作します。</translation>
    </message>
    <message>
        <source>Shows the position in mm, for the count mode in the file.</source>
        <translation>位置を mm で表示します。ファイルのカウントモードに基づきます。</translation>
    </message>
    <message>
        <source>Feed a known length, and type how much the count has changed.</source>
        <translation>既知の長さを送り、カウントの変化量を入力します。</translation>
    </message>
    <message>
        <source>Chooses the smallest range that includes the top speed, and shows the speed in m/min.</source>
        <translation>最高速度が収まる最も細かいレンジを選び、速度を m/min で表示します。</translation>
    </message>
    <message>
        <source>Switches the open collectors, until you untick the box or leave this step.</source>
        <translation>チェックを外すかこの手順を離れるまで、オープンコレクタを操作します。</translation>
    </message>
    <message>
        <source>Alarms</source>
        <comment>of a setpoint</comment>
        <translation>警報</translation>
    </message>
    <message>
        <source>Shows the file&apos;s setpoints and the live value. An alarm trips in the solid zone, and stays on in the hatched zone.</source>
        <translation>ファイルの設定値と現在値を比べます。警報は塗りつぶしの範囲で動作し、斜線の範囲では保持されます。</translation>
    </message>
    <message>
        <source>The shaft angle that reads as 0 %. It is usually captured at the machine.</source>
        <translation>0 % とする軸の角度です。通常は装置で取り込みます。</translation>
    </message>
    <message>
        <source>The direction of rotation in which the reading rises.</source>
        <translation>読み値が増加する回転方向です。</translation>
    </message>
    <message>
        <source>A table that corrects the reading for a mechanism that is not linear.</source>
        <translation>機構に合わせて読み値を折れ線で補正します。</translation>
    </message>
    <message>
        <source>The value of the output when it is cleared.</source>
        <translation>クリア時の出力値です。</translation>
    </message>
    <message>
        <source>What the output does when communication with the controller is lost.</source>
        <translation>コントローラとの通信が途絶えたときの出力です。</translation>
    </message>
    <message>
        <source>The present offset is overwritten. It can be restored only through the configurator jack. Points that were taught with it become invalid.</source>
        <translation>現在のオフセットは上書きされます。元に戻せるのは設定用コネクタだけで、これまでにティーチングした点は使えなくなります。</translation>
    </message>
    <message>
        <source>Drives the output instead of the controller.</source>
        <translation>コントローラに代わって出力を駆動します。</translation>
    </message>
    <message>
        <source>This step needs %1, which this connection cannot read. Give them in the module&apos;s file (--file), or use the configurator jack.</source>
        <translation>この手順には %1 が必要ですが、この接続からは読み出せません。ユニットのファイル（--file）で指定するか、設定用コネクタを使ってください。</translation>
    </message>
    <message>
        <source>Use this position as the span…</source>
        <translation>この位置をスパンにする…</translation>
    </message>
    <message>
        <source>Move to a position, type the value that it should read, and add it. An active table is taken into account. The module is not changed.</source>
        <translation>軸を動かし、その位置で読むべき値を入力して追加します。現在の折れ線は考慮され、ユニットは変更されません。</translation>
    </message>
    <message>
        <source>Drives the output to a value of your choice, until you untick the box or leave this step. If the connection cannot read the output&apos;s range and scaling, the file&apos;s values are used.</source>
        <translation>チェックを外すかこの手順を離れるまで、指定の値を出力します。出力レンジとスケーリングをこの接続で読めない場合は、ファイルの値を使います。</translation>
    </message>
    <message>
        <source>Connect a meter to the output. Drive each end of the range and type what the meter reads. Bias and gain are calculated from the two readings.</source>
        <translation>出力に測定器をつなぎ、レンジの両端を出力して読み値を入力します。2 つの読み値からバイアスとゲインを求めます。</translation>
    </message>
    <message>
        <source>Calculate bias and gain…</source>
        <translation>バイアスとゲインを計算…</translation>
    </message>
    <message>
        <source>%1 for each count, starting at %2</source>
        <translation>1 カウントあたり %1、起点 %2</translation>
    </message>
    <message>
        <source>This connection cannot do &quot;%1&quot;. Use the configurator jack (jack:).</source>
        <translation>この接続では「%1」を実行できません。設定用コネクタ（jack:）を使ってください。</translation>
    </message>
    <message>
        <source>This connection cannot do &quot;%1&quot;. Use the configurator jack (jack:), or a controller that relays it (m3://).</source>
        <translation>この接続では「%1」を実行できません。設定用コネクタ（jack:）か、中継に対応したコントローラ（m3://）を使ってください。</translation>
    </message>
    <message>
        <source>The profile has no position for the command bit %1. Add it under [command_bits].</source>
        <translation>プロファイルにコマンドビット %1 の位置がありません。[command_bits] に追加してください。</translation>
    </message>
    <message>
        <source>The answer to &quot;%1&quot; was lost, so its result is unknown. It was not sent again; check the reading before you repeat it. %2</source>
        <translation>「%1」の応答が失われたため、結果は不明です。再送はしていません。やり直す前に読み値を確認してください。%2</translation>
    </message>
    <message>
        <source>The module has no live data, so the reading that it would be calibrated to is unknown.</source>
        <translation>ユニットの現在値がないため、何を基準にするかを確認できません。</translation>
    </message>
    <message>
        <source>%1 reads %2, but you entered a load of %3. Check the load and its percentage.</source>
        <translation>%1 の読み値は %2 ですが、荷重は %3 と指定されています。荷重とその割合を確認してください。</translation>
    </message>
    <message>
        <source>This connection cannot read these settings. The result is wrong if the module has other values: %1.</source>
        <translation>この接続では次の設定を読めません。ユニットが実際にこの設定でなければ、この手順の結果は誤りになります: %1。</translation>
    </message>
    <message>
        <source>A different module is at this station now.</source>
        <translation>この局には現在、別のユニットがあります。</translation>
    </message>
    <message>
        <source>The monitor output may still be on. Cancel it once the connection is back (cancel-monitor-output). %1</source>
        <translation>モニタ出力が継続しているおそれがあります。接続の復旧後に解除してください（cancel-monitor-output）。%1</translation>
    </message>
    <message>
        <source>The module&apos;s settings have changed since this step started. %1 Nothing was sent; start the step again.</source>
        <translation>ユニットの設定が、この手順を始めたときと異なります。%1 何も送信していません。手順をやり直してください。</translation>
    </message>
    <message>
        <source>The controller has selected other data instead of %1.</source>
        <translation>コントローラが %1 の代わりに別のデータを選択しています。</translation>
    </message>
    <message>
        <source>The module may also have other settings than assumed; this connection cannot read them all.</source>
        <translation>または、ユニットの設定が想定と異なります。この接続ではすべての設定を読み出せません。</translation>
    </message>
    <message>
        <source>The file is for station %1, but the module is at %2. Nothing was sent. Choose the right file, or add --force to store the result in this one.</source>
        <translation>ファイルは局 %1 用ですが、ユニットは局 %2 です。何も送信していません。正しいファイルを選ぶか、承知のうえでそのファイルに保存してください（--force）。</translation>
    </message>
    <message>
        <source>Save the file first. This connection cannot identify modules, so the result is kept with the file.</source>
        <translation>先にファイルを保存してください。この接続ではユニットを識別できないため、結果はファイルごとに保管されます。</translation>
    </message>
    <message>
        <source>Off</source>
        <comment>of linearization</comment>
        <translation>無効</translation>
    </message>
    <message>
        <source>serial %1, connection unknown</source>
        <translation>シリアル番号 %1、接続先不明</translation>
    </message>
    <message>
        <source>The file %1 could not be removed (%2), so the write will be shown as interrupted.</source>
        <translation>ファイル %1 を削除できなかったため（%2）、この書込は中断したものとして表示されます。</translation>
    </message>
    <message>
        <source>It could not be saved for the report. %1</source>
        <translation>報告書用に保存できませんでした。%1</translation>
    </message>
    <message>
        <source>The output was cancelled, but its file %1 could not be removed (%2).</source>
        <translation>出力は解除しましたが、その管理ファイル %1 を削除できませんでした（%2）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was sent afterwards, and its result is unknown.</source>
        <translation>その後、「%1」が送信されましたが、結果は不明です。</translation>
    </message>
    <message>
        <source>Enter the remaining values in R7CFG…</source>
        <translation>残りの値を R7CFG に入力…</translation>
    </message>
    <message>
        <source>Save the file first. The ticks are kept with the file until its module is identified.</source>
        <translation>先にファイルを保存してください。ユニットを識別できるまで、チェックはファイルに対して保持します。</translation>
    </message>
    <message>
        <source>%1 read now, %2 verified earlier, %3 entered by hand, %4 not confirmed, %5 differ</source>
        <translation>今回読出 %1、以前に照合 %2、手入力 %3、未確認 %4、不一致 %5</translation>
    </message>
    <message>
        <source>Stop the machine. In R7CFG, read the module first, enter these values, and write the module. Tick each value after it is written.</source>
        <translation>装置を停止してください。R7CFG でまずユニットを読み出し、次の値を入力して書き込みます。書き込んだ値にチェックを付けてください。</translation>
    </message>
    <message>
        <source>The unit of %1 is outdated. Set it again.</source>
        <translation>%1 の単位が失効しています。設定し直してください。</translation>
    </message>
    <message>
        <source>%1: enter its values in R7CFG, and tick them in the checklist.</source>
        <translation>%1: 結果の値を R7CFG に入力し、チェックリストでチェックを付けてください。</translation>
    </message>
    <message>
        <source>%1: its result is unknown, so repeat it.</source>
        <translation>%1: 結果が不明です。やり直してください。</translation>
    </message>
    <message>
        <source>%1 (the module was not identified)</source>
        <translation>%1（ユニット未特定）</translation>
    </message>
    <message>
        <source>SIMULATED: the readings in this report come from a simulator, not from a physical module.</source>
        <translation>シミュレーション: この報告書の読出値はシミュレータのもので、実機のものではありません。</translation>
    </message>
    <message>
        <source>Not on this connection</source>
        <translation>この接続の対象外</translation>
    </message>
    <message>
        <source>%1, result unknown</source>
        <translation>%1（結果不明）</translation>
    </message>
    <message>
        <source>%1, to be entered by hand</source>
        <translation>%1（手入力待ち）</translation>
    </message>
    <message>
        <source>This check is not valid for this module.</source>
        <translation>この検査は、このユニットの判定には使われません。</translation>
    </message>
    <message>
        <source>No reference was entered.</source>
        <translation>基準器の記載はありません。</translation>
    </message>
    <message>
        <source>Commissioning record</source>
        <comment>first cell of the CSV</comment>
        <translation>試運転記録</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>試運転報告書</translation>
    </message>
    <message>
        <source>Not counted, because a wrap-around or a reset caused them: %1.</source>
        <translation>折り返しやリセットでその値になったため、数えなかったもの: %1 回。</translation>
    </message>
    <message>
        <source>The connection could not read the scaling, so the scaled values use the file or the factory defaults. Counts are exact.</source>
        <translation>接続でスケーリングを読めなかったため、換算値はファイルまたは初期値に基づきます。カウント値は正確です。</translation>
    </message>
    <message>
        <source>%1 ends early, so nothing can be added to it. Keep the note elsewhere.</source>
        <translation>%1 は途中で切れているため、追加できません。メモは別の場所に残してください。</translation>
    </message>
    <message>
        <source>All six registers are 0. Check the address, unless all values really are 0.</source>
        <translation>6 つのレジスタがすべて 0 です。実際の値がすべて 0 でなければ、アドレスを確認してください。</translation>
    </message>
    <message>
        <source>Restoring %1</source>
        <translation>%1 を復元中</translation>
    </message>
    <message>
        <source>The old values could not be restored.</source>
        <translation>元の値に戻せませんでした。</translation>
    </message>
    <message>
        <source>The old values could not be restored: %1</source>
        <translation>元の値に戻せませんでした: %1</translation>
    </message>
    <message>
        <source>%1 The old values were restored and verified.</source>
        <translation>%1 元の値に戻し、照合しました。</translation>
    </message>
    <message>
        <source>This module is a replacement, and still needs these calibrations: %1.</source>
        <translation>このユニットは交換品のため、次の調整が必要です: %1。</translation>
    </message>
    <message>
        <source>This connection can send tables of at most %1 points. Use fewer points.</source>
        <translation>この接続で送れる折れ線は最大 %1 点です。点数を減らしてください。</translation>
    </message>
    <message>
        <source>The manual does not say whether one message can carry more than 16 points. If the module refuses, the old table is restored.</source>
        <translation>1 つのメッセージで 16 点を超えて送れるかは、取扱説明書から判断できません。ユニットが拒否した場合は元の折れ線に戻します。</translation>
    </message>
    <message>
        <source>On a %1 this setting means %2, and the module does not report the option. Check the module&apos;s label.</source>
        <translation>%1 ではこの設定は %2 を意味しますが、ID では区別できません。ユニットのラベルを確認してください。</translation>
    </message>
    <message>
        <source>Not written, because they are another module&apos;s calibration: %1.</source>
        <translation>別のユニットの調整値のため除外します: %1。</translation>
    </message>
    <message>
        <source>Not written, because this connection cannot set them: %1.</source>
        <translation>この接続から設定できないため書き込みません: %1。</translation>
    </message>
    <message>
        <source>This connection cannot set %1. Use the configurator jack, or choose a partial write to send only the rest.</source>
        <translation>この接続からは %1 を設定できません。設定用コネクタを使うか、部分書込で残りだけを送信してください。</translation>
    </message>
    <message>
        <source>This write must set it to &quot;%1&quot; for a moment, which this connection cannot do. Make the change in smaller steps.</source>
        <translation>この書込では途中で「%1」にする必要がありますが、この接続では設定できません。変更を小分けにしてください。</translation>
    </message>
    <message>
        <source>Set to &quot;%1&quot; during the write, so that the settings are valid at every step.</source>
        <translation>途中の状態がすべて有効になるよう、書込の間だけ「%1」にします。</translation>
    </message>
    <message>
        <source>This connection has nothing to write. Values that it cannot write: %1.</source>
        <translation>この接続で書き込むものはありません。書き込めない値: %1。</translation>
    </message>
    <message>
        <source>The values written with this profile were lost when the power went off. Detect the register map again, from captures that show all of R7CFG&apos;s write.</source>
        <translation>このプロファイルで書き込んだ値は、電源を切ると失われました。R7CFG の書込全体を含むキャプチャから、検出し直してください。</translation>
    </message>
    <message>
        <source>It is not yet confirmed that this profile saves values. They may be lost when the power goes off.</source>
        <translation>このプロファイルで値が保存されるかは未確認です。電源を切ると値が失われるおそれがあります。</translation>
    </message>
    <message>
        <source>It is not yet confirmed that the values were saved. Switch the module off and on, then compare.</source>
        <translation>保存されたかどうかは未確認です。ユニットの電源を入れ直してから照合してください。</translation>
    </message>
    <message>
        <source>It is already confirmed that this profile saves values.</source>
        <translation>このプロファイルでの保存は確認済みです。</translation>
    </message>
    <message>
        <source>There is nothing to compare. First use the profile to write a value that this module has not had before. Then switch it off and on.</source>
        <translation>照合するものがありません。まず検出済みプロファイルで、このユニットにこれまでなかった値を書き込み、電源を入れ直してください。</translation>
    </message>
    <message>
        <source>The settings would be invalid during the write, in any order. Make the change in smaller steps.</source>
        <translation>途中の設定を有効に保てる書込順序がありません。変更を小分けにしてください。</translation>
    </message>
    <message>
        <source>Printing failed. Save the pages as a PDF instead.</source>
        <translation>プリンタに出力できませんでした。代わりに PDF で保存してください。</translation>
    </message>
    <message>
        <source>A number&apos;s last digit is its step. The configurator jack and `sim:` reach every parameter; the column 7FH gives the commands by which messages do. The rules between parameters are on each module&apos;s page.</source>
        <translation>数値の最後の桁が設定単位です。設定用コネクタと `sim:` ではすべてのパラメータを扱えます。メッセージで扱えるものは、7FH の列にコマンドを示します。パラメータ間の制約は各ユニットのページにあります。</translation>
    </message>
    <message>
        <source>Device code %1H.</source>
        <translation>デバイスコード %1H。</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>オプション</translation>
    </message>
    <message>
        <source>r7ctl and r7sim</source>
        <translation>r7ctl と r7sim</translation>
    </message>
    <message>
        <source>Results go to stdout, messages and progress to stderr. Files, JSON and exit statuses are the same in every language. [Connections](links.md) describes `--link`.</source>
        <translation>結果は標準出力に、メッセージと進捗は標準エラーに出力します。ファイル、JSON、終了ステータスは言語によらず同じです。`--link` の書き方は[接続](links.ja.md)にあります。</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>[Testing](testing.md#faults) lists the faults.</source>
        <translation>模擬障害の一覧は [Testing](testing.md#faults)（英語）にあります。</translation>
    </message>
    <message>
        <source>The block&apos;s Message variable is not connected (hook 2), so no parameter can be read or written through this controller.</source>
        <translation>ブロックの Message 変数（フック 2）が接続されていないため、このコントローラ経由ではパラメータを読み書きできません。</translation>
    </message>
    <message>
        <source>Not tested, because it would drive an output: DATA_RWA, and its end after two seconds.</source>
        <translation>出力を駆動するため試していない項目: DATA_RWA と、その 2 秒後の終了。</translation>
    </message>
    <message>
        <source>Only an m3:// connection has a mailbox to check. Give one, as in m3://plc1.</source>
        <translation>メールボックスがあるのは m3:// の接続だけです。m3://plc1 のように指定してください。</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>違反</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>未実施</translation>
    </message>
    <message>
        <source>The controller follows every rule that was tested.</source>
        <translation>コントローラは、試したすべての規則を満たしています。</translation>
    </message>
    <message>
        <source>The controller&apos;s mailbox program breaks a rule.</source>
        <translation>コントローラのメールボックスプログラムは適合していません。</translation>
    </message>
    <message>
        <source>MG Co. has not published the protocol of the configurator jack. The built-in profile is R7 Studio&apos;s own, so a real module needs a profile that was detected from R7CFG.</source>
        <translation>設定用コネクタの通信仕様は MG Co. から公開されていません。内蔵プロファイルは R7 Studio 独自のもので、実機には R7CFG の通信から検出したプロファイルが必要です。</translation>
    </message>
    <message>
        <source>%1 has no register map. Add its [identity] and [parameters] tables.</source>
        <translation>%1 にレジスタマップがありません。[identity] と [parameters] のテーブルを追加してください。</translation>
    </message>
    <message>
        <source>The device on the configurator cable failed the identity check, so nothing was written. %1</source>
        <translation>設定用コネクタの機器が識別確認に通らなかったため、何も書き込んでいません。%1</translation>
    </message>
    <message>
        <source>The module on the configurator cable is station %1, not %2. Move the cable, or choose that station.</source>
        <translation>設定用コネクタのユニットは局 %2 ではなく %1 です。ケーブルをつなぎ替えるか、その局を指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a link address. Use sim:, m3://HOST, watch://HOST or jack:PORT.</source>
        <translation>「%1」は接続先として使えません。sim:、m3://HOST、watch://HOST、jack:PORT のいずれかを使ってください。</translation>
    </message>
    <message>
        <source>This link address has no option &quot;%1&quot;. %2</source>
        <translation>この接続先にオプション「%1」はありません。%2</translation>
    </message>
    <message>
        <source>A watch:// address needs a model and either input or holding, as in watch://plc1?model=LC2&amp;input=100.</source>
        <translation>watch:// の接続先には、watch://plc1?model=LC2&amp;input=100 のように model と、input か holding の一方が必要です。</translation>
    </message>
    <message>
        <source>The controller&apos;s maintenance input was switched off during the work. To finish, switch it on and repeat the operation.</source>
        <translation>作業の途中でコントローラの保守入力がオフになりました。完了するには、オンにしてから同じ操作をやり直してください。</translation>
    </message>
    <message>
        <source>The mailbox starts at register %1, not %2. Modbus counts from 0, and many tools from 1. Move it, or add base=%1 to the link address.</source>
        <translation>メールボックスの先頭はレジスタ %2 ではなく %1 です。Modbus は 0 から、多くのツールは 1 から数えます。移動するか、接続先に base=%1 を加えてください。</translation>
    </message>
    <message>
        <source>Another R7 Studio or r7ctl on this PC is blocking the controller&apos;s mailbox. Resume or end that program.</source>
        <translation>この PC の別の R7 Studio か r7ctl がメールボックスを保持したままです。そのプログラムを再開するか終了してください。</translation>
    </message>
    <message>
        <source>%1 did not answer within %2 ms. Check the cable, or increase the timeout.</source>
        <translation>%1 が %2 ms 以内に応答しませんでした。ケーブルを確認するか、タイムアウトを延ばしてください。</translation>
    </message>
    <message>
        <source>The device refused a read at register %1 (count %2, exception 03). Check the range that its Modbus server allows, and its limit on the registers in a request.</source>
        <translation>相手機器がレジスタ %1 の読出を拒否しました（個数 %2、例外 03）。Modbus サーバの許可範囲と、1 要求あたりのレジスタ数の上限を確認してください。</translation>
    </message>
    <message>
        <source>The device does not support Modbus function %1. Check the register type in the link address, and the device&apos;s settings.</source>
        <translation>相手機器は Modbus ファンクション %1 に対応していません。接続先のレジスタ種別と相手機器の設定を確認してください。</translation>
    </message>
    <message>
        <source>The device has no register %1, or too few after it. Check the register in the link address or the profile.</source>
        <translation>相手機器にレジスタ %1 がないか、後続のレジスタが足りません。接続先またはプロファイルのレジスタ指定を確認してください。</translation>
    </message>
    <message>
        <source>The device is busy. Wait a moment, then try again.</source>
        <translation>相手機器は処理中です。少し待ってからやり直してください。</translation>
    </message>
    <message>
        <source>A gateway answers, but cannot reach the controller behind it (exception %1H). Check unit= in the link address, and the gateway&apos;s cable and routing.</source>
        <translation>ゲートウェイは応答しますが、その先のコントローラに届きません（例外 %1H）。接続先の unit= と、ゲートウェイのケーブルと経路を確認してください。</translation>
    </message>
    <message>
        <source>The device reports Modbus exception %1H. Check the unit number and the device&apos;s own diagnostics.</source>
        <translation>相手機器が Modbus 例外 %1H を返しました。ユニット番号と相手機器側の診断情報を確認してください。</translation>
    </message>
    <message>
        <source>The serial port %1 was disconnected. Plug the adapter in again.</source>
        <translation>シリアルポート %1 がなくなりました。アダプタを挿し直してください。</translation>
    </message>
    <message>
        <source>The answer was damaged. Check the baud rate, the parity and the cable.</source>
        <translation>応答が化けています。伝送速度、パリティ、ケーブルを確認してください。</translation>
    </message>
    <message>
        <source>You have no permission to open %1. Join its group, usually with sudo adduser $USER dialout, then log in again.</source>
        <translation>%1 を開く権限がありません。権限のあるグループに参加して（通常は sudo adduser $USER dialout）、ログインし直してください。</translation>
    </message>
    <message>
        <source>%1 keeps dropping this connection, as a controller does when another client wants it. Connecting again may disconnect an operator panel, so R7 Studio has stopped. Give this PC a connection or port of its own.</source>
        <translation>%1 がこの接続を繰り返し切断しています。ほかのクライアントが接続しようとしているときの動きです。再接続すると表示器の通信を切るおそれがあるため、R7 Studio は停止しました。この PC 専用のコネクションかポートを用意してください。</translation>
    </message>
    <message>
        <source>%1 already exists and is not a symbolic link. Choose another path.</source>
        <translation>%1 は既にあり、シンボリックリンクではありません。別のパスにしてください。</translation>
    </message>
    <message>
        <source>The simulated configurator jack needs a pseudo-terminal, which Windows does not have. Use sim: or --m3.</source>
        <translation>模擬の設定用コネクタには擬似端末が必要ですが、Windows にはありません。sim: か --m3 を使ってください。</translation>
    </message>
    <message>
        <source>Swing automatically</source>
        <translation>自動で往復</translation>
    </message>
    <message>
        <source>Finding registers needs a watch:// connection, as in watch://plc1.</source>
        <translation>レジスタの検索には、watch://plc1 のような watch:// 接続が必要です。</translation>
    </message>
    <message>
        <source>Take a reading at each known value, going up and then down. Check once before you adjust, and once after.</source>
        <translation>基準値を上げてから下げ、各点で測定します。調整前と調整後の両方で検査してください。</translation>
    </message>
    <message>
        <source>If you do not do it here:</source>
        <translation>ここで実施しない場合:</translation>
    </message>
    <message>
        <source>The counted edge is assumed.</source>
        <translation>数えるエッジは推定です。</translation>
    </message>
    <message>
        <source>The values are in the file now. This connection cannot write them, so enter them in R7CFG with the checklist.</source>
        <translation>値をファイルに入れました。この接続では書き込めないため、チェックリストに従って R7CFG に入力してください。</translation>
    </message>
    <message>
        <source>Delete this point</source>
        <translation>この点を削除</translation>
    </message>
    <message>
        <source>This connection cannot read these settings. The result is wrong if the module has other values. You can see them in R7CFG.</source>
        <translation>この接続では次の設定を読めません。ユニットが実際にこの設定でなければ、この手順の結果は誤りになります。実際の値は R7CFG で確認できます。</translation>
    </message>
    <message>
        <source>Which values are set in the module?</source>
        <translation>ユニットの設定値は？</translation>
    </message>
    <message>
        <source>These are the module&apos;s values</source>
        <translation>ユニットの設定はこのとおりです</translation>
    </message>
    <message>
        <source>It can do</source>
        <translation>できること</translation>
    </message>
    <message>
        <source>Link address</source>
        <translation>接続先</translation>
    </message>
    <message>
        <source>Type of connection</source>
        <translation>接続の種類</translation>
    </message>
    <message>
        <source>Modbus unit number</source>
        <translation>Modbus ユニット番号</translation>
    </message>
    <message>
        <source>If disconnected repeatedly</source>
        <translation>切断が続くとき</translation>
    </message>
    <message>
        <source>Default</source>
        <comment>of a connection option</comment>
        <translation>既定</translation>
    </message>
    <message>
        <source>Optional function</source>
        <translation>オプション機能</translation>
    </message>
    <message>
        <source>Use this register</source>
        <translation>このレジスタを使う</translation>
    </message>
    <message>
        <source>Such as 38400,8N1; leave empty to take them from the captures</source>
        <translation>例: 38400,8N1。キャプチャから分かる場合は空欄</translation>
    </message>
    <message>
        <source>Remove the captures from this list? Their files are not deleted.</source>
        <translation>指定したキャプチャを破棄しますか？ファイル自体は残ります。</translation>
    </message>
    <message>
        <source>Prepare a module on the bench</source>
        <translation>机上のユニットを準備する</translation>
    </message>
    <message>
        <source>The protocol of the configurator jack is not published. You enter a few test sets in R7CFG and capture its traffic, and R7 Studio detects the register map. The profile then works for every module of that model.</source>
        <translation>設定用コネクタの通信仕様は公開されていません。通信をキャプチャしながら R7CFG に試験設定をいくつか入力すると、R7 Studio がレジスタマップを検出します。できたプロファイルは、同じ形式のすべてのユニットに使えます。</translation>
    </message>
    <message>
        <source>Capture the test sets</source>
        <translation>試験設定のキャプチャ</translation>
    </message>
    <message>
        <source>Add a test set to detect more</source>
        <translation>試験設定を追加して検出を増やす</translation>
    </message>
    <message>
        <source>What was detected</source>
        <translation>検出結果</translation>
    </message>
    <message>
        <source>Detect an action…</source>
        <translation>操作を検出…</translation>
    </message>
    <message>
        <source>Check the profile, without writing</source>
        <translation>書き込まずにプロファイルを確認する</translation>
    </message>
    <message>
        <source>Restore the module&apos;s own settings</source>
        <translation>ユニットの元の設定を書き戻す</translation>
    </message>
    <message>
        <source>Detect the register map</source>
        <translation>レジスタマップの検出</translation>
    </message>
    <message>
        <source>Your unfinished work is here. Test sets captured: %1 of %2.</source>
        <translation>作業途中のデータがあります。キャプチャ済みの試験設定: %2 件中 %1 件。</translation>
    </message>
    <message>
        <source>Continue with only %1 of %2 test sets?</source>
        <translation>試験設定 %2 件のうち %1 件だけで続けますか？</translation>
    </message>
    <message>
        <source>Parameters that they can detect: %1 of %2. You would have to enter the others in R7CFG, for every module.</source>
        <translation>完全に検出できるパラメータ: %2 個中 %1 個。残りはユニットごとに R7CFG で入力することになります。</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>続ける</translation>
    </message>
    <message>
        <source>Test set %1</source>
        <translation>試験設定 %1</translation>
    </message>
    <message>
        <source>Test sets captured: %1 of %2</source>
        <translation>キャプチャ済みの試験設定: %1 / %2</translation>
    </message>
    <message>
        <source>Capture at least two test sets.</source>
        <translation>試験設定を 2 つ以上キャプチャしてください。</translation>
    </message>
    <message>
        <source>This model has no action that uses the configurator jack.</source>
        <translation>この形式には、設定用コネクタで行う操作がありません。</translation>
    </message>
    <message>
        <source>Your captures are kept. Open this window again to continue.</source>
        <translation>キャプチャは保存されています。この画面をもう一度開くと続けられます。</translation>
    </message>
    <message>
        <source>The cable in the module&apos;s configurator jack. A real module also needs a profile that was detected from R7CFG: the built-in one is R7 Studio&apos;s own design.</source>
        <translation>ユニットの設定用コネクタに挿したケーブル。実機には、R7CFG の通信から検出したプロファイルも必要です（内蔵のものは R7 Studio 独自の仕様です）。</translation>
    </message>
    <message>
        <source>Files that have a first register: %1 of %2. You enter all values in R7CFG, from a checklist.</source>
        <translation>先頭レジスタの指定があるファイル: %2 個中 %1 個。値はすべてチェックリストを見て R7CFG で入力します。</translation>
    </message>
    <message>
        <source>A table needs at least 3 points. If you need no table, switch linearization off.</source>
        <translation>折れ点は 3 点以上必要です。使わない場合は折れ線リニアライズを無効にしてください。</translation>
    </message>
    <message>
        <source>Keep the end points on the data</source>
        <translation>両端をデータに固定</translation>
    </message>
    <message>
        <source>Maximum points</source>
        <translation>折れ点数の上限</translation>
    </message>
    <message>
        <source>Drag a point to move it, double-click to add one, and press Delete to remove it. Arrow keys move it in steps; the wheel zooms.</source>
        <translation>ドラッグで移動、ダブルクリックで追加、Delete で削除。矢印キーで微調整、ホイールで拡大縮小。</translation>
    </message>
    <message>
        <source>A schematic view. The LEDs are estimated from the data; ? means unknown.</source>
        <translation>模式図です。ランプはデータからの推定で、「?」は不明を表します。</translation>
    </message>
    <message>
        <source>The order is assumed. ≈ uses an assumed setting; ? is unknown.</source>
        <translation>順序は推定です。「≈」は設定を推定した値、「?」は不明です。</translation>
    </message>
    <message>
        <source>The order is assumed. Connect to see the values.</source>
        <translation>順序は推定です。値は接続中に表示します。</translation>
    </message>
    <message>
        <source>Written through</source>
        <translation>書込手段</translation>
    </message>
    <message>
        <source>Redo after a change</source>
        <translation>変更後にやり直し</translation>
    </message>
    <message>
        <source>This option cannot be read from the module. Look at the module&apos;s label.</source>
        <translation>このオプションは ID から判別できません。ユニットのラベルを確認してください。</translation>
    </message>
    <message>
        <source>The module that this file&apos;s calibration belongs to. Leave it empty for any module.</source>
        <translation>このファイルの調整値が属するユニットです。ユニットを問わない場合は空にします。</translation>
    </message>
    <message>
        <source>Enter the remaining values in R7CFG</source>
        <translation>残りの値を R7CFG に入力</translation>
    </message>
    <message>
        <source>Still to enter: %1.</source>
        <translation>未入力: %1 件。</translation>
    </message>
    <message>
        <source>Ticked values are reported as entered by hand, because they were not read back.</source>
        <translation>チェックした値は読み戻していないため、報告書には手入力と記載します。</translation>
    </message>
    <message>
        <source>Write the other module&apos;s calibration too</source>
        <translation>別のユニットの調整値も書き込む</translation>
    </message>
    <message>
        <source>This connection has nothing to write</source>
        <translation>この接続で書き込むものはありません</translation>
    </message>
    <message>
        <source>The values that this connection cannot write are already confirmed.</source>
        <translation>この接続で書き込めない値は、すでに確認済みです。</translation>
    </message>
    <message>
        <source>Written and verified: all values that this connection can write</source>
        <translation>この接続で書き込める値は、書込と照合が完了しました</translation>
    </message>
    <message>
        <source>Written and verified in part; other values are not confirmed</source>
        <translation>一部を書き込んで照合しました。残りは未確認です</translation>
    </message>
    <message>
        <source>Cancelling, and restoring the old values…</source>
        <translation>中止して元の値に戻しています…</translation>
    </message>
    <message>
        <source>Clear the trend and continue</source>
        <translation>トレンドを消去して続行</translation>
    </message>
    <message>
        <source>Unsaved edits would be lost in a crash, because they cannot be stored. %1</source>
        <translation>未保存の編集を異常終了に備えて退避できません。%1</translation>
    </message>
    <message>
        <source>This profile cannot read the station address, so station %1 is assumed. If that is wrong, select the right station and connect again.</source>
        <translation>このプロファイルでは局アドレスを読めないため、ユニットを局 %1 とみなします。別の局であれば、その局を選んで接続し直してください。</translation>
    </message>
    <message>
        <source>It is not yet confirmed that this profile saves values. Switch the module off and on, then compare.</source>
        <translation>このプロファイルで値が保存されるかは未確認です。ユニットの電源を入れ直してから照合してください。</translation>
    </message>
    <message>
        <source>Not confirmed (%1)</source>
        <translation>未確認（%1）</translation>
    </message>
    <message>
        <source>Not supported</source>
        <translation>非対応</translation>
    </message>
    <message>
        <source>Check the address</source>
        <translation>アドレス要確認</translation>
    </message>
    <message>
        <source>Measure faster to find hum</source>
        <translation>高速で測定してハムを調べる</translation>
    </message>
    <message>
        <source>Possible cause</source>
        <translation>考えられる原因</translation>
    </message>
    <message>
        <source>Source</source>
        <comment>of samples</comment>
        <translation>データ</translation>
    </message>
    <message>
        <source>No frequency stands out from the noise.</source>
        <translation>ノイズから際立つ成分はありません。</translation>
    </message>
    <message>
        <source>There is no estimate, because this channel&apos;s averaging count is unknown.</source>
        <translation>このチャネルの移動平均次数が不明なため、目安は示せません。</translation>
    </message>
    <message>
        <source>Cycles that passed between two samples. Over jack: and watch:// they cannot be counted.</source>
        <translation>サンプルの間に過ぎた周期の数です。jack: と watch:// では数えられません。</translation>
    </message>
    <message>
        <source>%1 has no samples in this time range. Align it differently.</source>
        <translation>%1 には、対応する区間のサンプルがありません。位置合わせを変えてください。</translation>
    </message>
    <message>
        <source>Keep running and count every event</source>
        <translation>停止せず、すべてのイベントを数える</translation>
    </message>
    <message>
        <source>Set unit</source>
        <translation>単位設定</translation>
    </message>
    <message>
        <source>Sampling continues while the chart is paused.</source>
        <translation>一時停止中もデータの収集は続きます。</translation>
    </message>
    <message>
        <source>&amp;Connection</source>
        <translation>接続(&amp;C)</translation>
    </message>
    <message>
        <source>Detect the register map from R7CFG…</source>
        <translation>R7CFG からレジスタマップを検出…</translation>
    </message>
    <message>
        <source>Data type and counter are assumed. Set them under Parameters.</source>
        <translation>データ種別とカウンタは推定です。「パラメータ」で指定してください。</translation>
    </message>
    <message>
        <source>Nothing found. Try fewer words.</source>
        <translation>見つかりません。語を減らしてください。</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>マニュアルを検索</translation>
    </message>
    <message>
        <source>%1 more will be shown after these.</source>
        <translation>ほかに %1 件あり、順に表示します。</translation>
    </message>
    <message>
        <source>R7 Studio does not support this device, and does not change it.</source>
        <translation>R7 Studio が対応していない機器のため、操作しません。</translation>
    </message>
    <message>
        <source>Connect to it, or try the simulated modules from the Connection menu.</source>
        <translation>ユニットに接続するか、「接続」メニューから模擬ユニットを試してください。</translation>
    </message>
    <message>
        <source>Allow this: it overrides the controller, and machinery may move</source>
        <translation>許可する（コントローラより優先され、装置が動くおそれがあります）</translation>
    </message>
    <message>
        <source>none</source>
        <comment>parity</comment>
        <translation>なし</translation>
    </message>
    <message>
        <source>even</source>
        <comment>parity</comment>
        <translation>偶数</translation>
    </message>
    <message>
        <source>odd</source>
        <comment>parity</comment>
        <translation>奇数</translation>
    </message>
    <message>
        <source>An action is a command to the module, such as a zero adjustment. Each one that you want to run through the cable needs a capture of its own.</source>
        <translation>操作とは、ゼロ調整などのユニットへの指令です。ケーブル経由で実行したい操作ごとに、専用のキャプチャが必要です。</translation>
    </message>
    <message>
        <source>The channel: 0 or 1, or total for both cells of one scale.</source>
        <translation>チャネル（0 か 1）。1 台のはかりの両ロードセルなら total。</translation>
    </message>
    <message>
        <source>A unit of your own is in the station&apos;s file. Name it with --file.</source>
        <translation>任意の単位は局のファイルにあります。--file で指定してください。</translation>
    </message>
    <message>
        <source>The station&apos;s file was not given, so its units and settings are not used. Name it with --file.</source>
        <translation>局のファイルが指定されていないため、その単位と設定は使いません。--file で指定してください。</translation>
    </message>
    <message>
        <source>Wait until it is steady, and press Enter.</source>
        <translation>安定したら Enter を押してください。</translation>
    </message>
    <message>
        <source>The step was stopped. Nothing was sent.</source>
        <translation>手順を中止しました。何も送信していません。</translation>
    </message>
    <message>
        <source>The result was not stored in a file. To store it, use --into.</source>
        <translation>結果はファイルに保存していません。保存するには --into を指定してください。</translation>
    </message>
    <message>
        <source>Take lines on stdin: S.NAME=V, fault NAME, recover, or reset S for the factory state.</source>
        <translation>標準入力から S.NAME=V、fault NAME、recover、reset S（出荷状態に戻す）を受け付けます。</translation>
    </message>
    <message>
        <source>%1 overflows</source>
        <translation>%1がオーバーフロー</translation>
    </message>
    <message>
        <source>Test weight %1, full load %2 on both cells</source>
        <translation>分銅 %1、定格荷重 %2（ロードセル 2 個の合計）</translation>
    </message>
    <message>
        <source>Test weight %1, full load %2</source>
        <translation>分銅 %1、定格荷重 %2</translation>
    </message>
    <message>
        <source>Let the module warm up for ten minutes after power-on.</source>
        <translation>電源投入後、ユニットを 10 分間ウォームアップしてください。</translation>
    </message>
    <message>
        <source>Jumps that were left as they are, since they may be real motion or a calibration: %1.</source>
        <translation>実際の動きか調整の可能性があるため、そのままにした急変: %1 回。</translation>
    </message>
    <message>
        <source>The sum of the channels does not fit the total&apos;s 16 bits, so the controller receives a wrong total. Choose a smaller full scale.</source>
        <translation>チャネルの和が合計の 16 ビットに収まらないため、コントローラは誤った合計を受け取ります。フルスケーリング値を小さくしてください。</translation>
    </message>
    <message>
        <source>With these scales the total can overflow: the channels can add up to %1, but it ends at ±32767. If the controller uses the total, keep each full scale within ±14000.</source>
        <translation>このスケーリングでは合計がオーバーフローすることがあります。チャネルの和は %1 に達しますが、合計は ±32767 までです。コントローラが合計を使う場合は、各フルスケーリング値を ±14000 以内にしてください。</translation>
    </message>
    <message>
        <source>Adjusts the span from a test weight, the full load and their unit: --value 20,50,kg. With --channel total, it does so for two cells under one scale.</source>
        <translation>分銅、定格荷重、単位からスパンを調整します（--value 20,50,kg）。--channel total では、1 台のはかりのロードセル 2 個を調整します。</translation>
    </message>
    <message>
        <source>Put the weight near cell %1.</source>
        <translation>分銅をロードセル %1 の近くに載せます。</translation>
    </message>
    <message>
        <source>Put the weight near the middle, and leave it there.</source>
        <translation>分銅を中央付近に載せ、そのままにします。</translation>
    </message>
    <message>
        <source>Put on a known load of 10 to 100 % of the full load, and type both with their unit. Wait until the reading is steady.</source>
        <translation>定格荷重の 10～100 % の既知の荷重を載せ、両方の値と単位を入力します。読み値が安定するまで待ちます。</translation>
    </message>
    <message>
        <source>Use one weight of at least a quarter of the full load, at three positions. The full load is that of the whole scale.</source>
        <translation>定格荷重の 4 分の 1 以上の分銅 1 個を、3 か所に載せます。定格荷重は、はかり全体の値です。</translation>
    </message>
    <message>
        <source>Channel %1 only</source>
        <translation>チャネル %1 のみ</translation>
    </message>
    <message>
        <source>Nothing is connected to the other channel.</source>
        <translation>もう一方のチャネルには何も接続していません。</translation>
    </message>
    <message>
        <source>How are the load cells used?</source>
        <translation>ロードセルの使い方は？</translation>
    </message>
    <message>
        <source>One scale on two cells</source>
        <translation>ロードセル 2 個で 1 台のはかり</translation>
    </message>
    <message>
        <source>Both cells carry one platform or roll, and the total is its weight.</source>
        <translation>2 個のロードセルで 1 つの台やロールを支え、合計がその荷重になります。</translation>
    </message>
    <message>
        <source>Two scales</source>
        <translation>2 台のはかり</translation>
    </message>
    <message>
        <source>Each channel weighs a load of its own.</source>
        <translation>チャネルごとに別の荷重を測ります。</translation>
    </message>
    <message>
        <source>The first two positions are too alike: only %1 of the weight moved from one cell to the other, and %2 is needed. Put the weight closer to each cell.</source>
        <translation>最初の 2 か所が近すぎます。ロードセル間で移った荷重は分銅の %1 で、%2 以上が必要です。分銅をそれぞれのロードセルにもっと近づけてください。</translation>
    </message>
    <message>
        <source>Channel %1 does not rise under the weight. Check that the weight is on the scale, and that the cell&apos;s +IN and -IN are not swapped.</source>
        <translation>分銅を載せてもチャネル %1 が増えません。分銅が載っていること、ロードセルの +IN と -IN が逆でないことを確認してください。</translation>
    </message>
    <message>
        <source>Reading %1 shows no weight. Put it on the scale, and take that reading again.</source>
        <translation>%1 回目の測定に荷重がありません。分銅を載せて測定し直してください。</translation>
    </message>
    <message>
        <source>In the middle, cell %1 carries %2 of the full load, but the module needs 10 to 100 %. Move the weight toward the middle, or use a heavier one.</source>
        <translation>中央でロードセル %1 にかかる荷重は定格荷重の %2 ですが、ユニットには 10～100 % が必要です。分銅を中央に寄せるか、重い分銅を使ってください。</translation>
    </message>
    <message>
        <source>Cell 0 carries %1 of the weight now, and cell 1 carries %2.</source>
        <translation>現在、分銅の %1 がロードセル 0 に、%2 がロードセル 1 にかかっています。</translation>
    </message>
    <message>
        <source>The three readings disagree by %1 of the weight, so the total will depend on where the load stands. Check that nothing but the two cells carries the scale, and that the weight was the same.</source>
        <translation>3 回の測定に分銅の %1 の食い違いがあり、合計が荷重の位置によって変わります。はかりがロードセル 2 個以外に触れていないこと、同じ分銅であることを確認してください。</translation>
    </message>
    <message>
        <source>One count is %1 of the weight, which is too coarse for an error of 0.1 %. Repeat the span afterwards, or use a larger full scale.</source>
        <translation>1 カウントが分銅の %1 にあたり、誤差 0.1 % には粗すぎます。この後もう一度スパン調整を行うか、フルスケーリング値を大きくしてください。</translation>
    </message>
    <message>
        <source>The gain and bias of channel %1 act after the span, so the test weight will not read its own value. Set them to 1 and 0 first.</source>
        <translation>チャネル %1 のゲインとバイアスはスパンの後に掛かるため、分銅の値どおりに表示されません。先に 1 と 0 にしてください。</translation>
    </message>
    <message>
        <source>The test weight must be 20 to 100 % of the full load, so that each cell&apos;s share is at least the module&apos;s 10 %.</source>
        <translation>各ロードセルの分担がユニットの下限 10 % 以上になるよう、分銅は定格荷重の 20～100 % にしてください。</translation>
    </message>
    <message>
        <source>The total is a weight only if a count is worth the same on both channels. Give them the same zero and full scale.</source>
        <translation>合計が荷重になるのは、両チャネルで 1 カウントの重さが同じ場合だけです。ゼロとフルのスケーリング値をそろえてください。</translation>
    </message>
    <message>
        <source>The %1 has no use &quot;%2&quot;. %3</source>
        <translation>%1 に「%2」という使い方はありません。%3</translation>
    </message>
    <message>
        <source>Bring the axis to a known position. Preset puts the counter to the number that you type; reset puts it to its reset value.</source>
        <translation>軸を既知の位置に合わせます。プリセットは入力した値に、リセットはリセット値にカウンタを設定します。</translation>
    </message>
    <message>
        <source>Latch the position now, or wait for the LCH terminal or the Z pulse to do it. The Z latch and the Z status bits need firmware 1.11 or later.</source>
        <translation>今すぐ位置をラッチするか、LCH 端子や Z パルスによるラッチを待ちます。Z ラッチと Z のステータスビットには、ファームウェア 1.11 以降が必要です。</translation>
    </message>
    <message>
        <source>While external and Z latch detection are both on, you cannot tell which of them has latched a position. Use one at a time.</source>
        <translation>外部ラッチ検出と Z ラッチ検出が両方有効だと、どちらでラッチした位置か分かりません。片方ずつ使ってください。</translation>
    </message>
    <message>
        <source>%1 reads %2, which is its limit.</source>
        <translation>%1 の読み値 %2 は限界値です。</translation>
    </message>
    <message>
        <source>The shaft may be outside the angle span, or a wire may be broken: a synchro wire or, at -15 %, the 4 to 20 mA loop.</source>
        <translation>軸が角度スパンの外にあるか、断線の可能性があります。断線はセルシンの配線か、-15 % の場合は 4～20 mA のループです。</translation>
    </message>
    <message>
        <source>The 4 to 20 mA loop may be open. The module can then report -15 %, whatever the controller sends.</source>
        <translation>4～20 mA のループが開いている可能性があります。その場合、コントローラの指令にかかわらず、ユニットが -15 % を返すことがあります。</translation>
    </message>
    <message>
        <source>Overflow</source>
        <translation>オーバーフロー</translation>
    </message>
    <message>
        <source>This connection cannot identify modules, so a check counts only with the station&apos;s saved file (--file).</source>
        <translation>この接続ではユニットを識別できないため、検査は保存済みの局のファイルがある場合だけ有効です（--file）。</translation>
    </message>
    <message>
        <source>The output reads back as %1.</source>
        <translation>出力の読み戻し値は %1 です。</translation>
    </message>
    <message>
        <source>%1 has moved from %2 to %3 since this step started. Nothing was sent; start the step again.</source>
        <translation>この手順を始めてから、%1 が %2 から %3 に変わりました。何も送信していません。手順をやり直してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is done, but &quot;%2&quot; is not confirmed, so the total is wrong until you repeat the step. %3</source>
        <translation>「%1」は済みましたが「%2」は未確認のため、手順をやり直すまで合計は正しくありません。%3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is for one channel at a time. To span one scale on two cells, use weigh with --channel total.</source>
        <translation>「%1」は 1 チャネルずつ行います。ロードセル 2 個のはかりのスパン調整には、weigh と --channel total を使ってください。</translation>
    </message>
    <message>
        <source>%1: %2 becomes %3.</source>
        <translation>%1: %2 が %3 になります。</translation>
    </message>
    <message>
        <source>%1 becomes %2.</source>
        <translation>%1 が %2 になります。</translation>
    </message>
    <message>
        <source>Afterwards, these are outdated and must be repeated: %1.</source>
        <translation>実行後は次が失効し、やり直しが必要です: %1。</translation>
    </message>
    <message>
        <source>The file says that both cells carry one scale, so this cell has only a part of the weight. Use weigh with --channel total.</source>
        <translation>ファイルではロードセル 2 個で 1 台のはかりのため、このロードセルには分銅の一部しかかかりません。weigh と --channel total を使ってください。</translation>
    </message>
    <message>
        <source>This cell must carry the whole weight. For one scale on two cells, use weigh with --channel total.</source>
        <translation>分銅の全荷重がこのロードセルにかかる必要があります。ロードセル 2 個のはかりには、weigh と --channel total を使ってください。</translation>
    </message>
    <message>
        <source>Zero both channels before the span.</source>
        <translation>スパン調整の前に、両チャネルのゼロ調整を行ってください。</translation>
    </message>
    <message>
        <source>Take a reading at each position of the weight first.</source>
        <translation>先に、分銅の各位置で測定してください。</translation>
    </message>
    <message>
        <source>The station&apos;s file was not given, so the factory&apos;s scaling is assumed. Name the file with --file.</source>
        <translation>局のファイルが指定されていないため、スケーリングは初期値とみなしています。--file でファイルを指定してください。</translation>
    </message>
    <message>
        <source>Values that are a full turn apart are the same position.</source>
        <translation>1 回転違いの値は同じ位置です。</translation>
    </message>
    <message>
        <source>Assumed to be at the factory default, because the file does not set them and they were not read: %1.</source>
        <translation>ファイルになく、読み出してもいないため、初期値とみなしている設定: %1。</translation>
    </message>
    <message>
        <source>The module was reset, or changed with another tool.</source>
        <translation>ユニットが初期化されたか、別のツールで変更されました。</translation>
    </message>
    <message>
        <source>It was made for one cell alone, not for one scale on two cells.</source>
        <translation>ロードセル 1 個用の調整で、2 個で 1 台のはかり用ではありません。</translation>
    </message>
    <message>
        <source>The span was made with other figures (%1) than the unit has now (%2).</source>
        <translation>スパン調整時の値（%1）が、現在の単位（%2）と合いません。</translation>
    </message>
    <message>
        <source>An earlier version of R7 Studio may have shifted its readings toward the applied values.</source>
        <translation>以前の版の R7 Studio が、読み値を基準値の側にずらした可能性があります。</translation>
    </message>
    <message>
        <source>It was made without the station&apos;s file (--file).</source>
        <translation>局のファイルなしで実施されました（--file）。</translation>
    </message>
    <message>
        <source>Its result was not stored in the file (--into).</source>
        <translation>結果がファイルに保存されていません（--into）。</translation>
    </message>
    <message>
        <source>The module was reset, or changed with another tool, so its earlier ticks no longer count.</source>
        <translation>ユニットが初期化されたか、別のツールで変更されたため、以前のチェックは無効です。</translation>
    </message>
    <message>
        <source>Station %1: the module was reset, or changed with another tool. %2 Its earlier ticks, calibrations and checks no longer count.</source>
        <translation>局 %1: ユニットが初期化されたか、別のツールで変更されました。%2 以前のチェック、調整、検査は無効です。</translation>
    </message>
    <message>
        <source>Used as</source>
        <translation>使い方</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>異常</translation>
    </message>
    <message>
        <source>No live data was read, so faults could not be seen.</source>
        <translation>現在値を読んでいないため、異常の有無は分かりません。</translation>
    </message>
    <message>
        <source>%1 has overflowed in this recording, so it cannot be given in %2. Search it in counts, or search a channel.</source>
        <translation>この記録では%1がオーバーフローしているため、%2 では指定できません。カウントで検索するか、チャネルを検索してください。</translation>
    </message>
    <message>
        <source>Once you enter the remaining values in R7CFG, these are outdated and must be repeated: %1.</source>
        <translation>残りの値を R7CFG に入力すると次が失効し、やり直しが必要です: %1。</translation>
    </message>
    <message>
        <source>Wire of cell %1 broken</source>
        <translation>ロードセル %1 の断線</translation>
    </message>
    <message>
        <source>No reading was taken at %1. Take it, or clear that field.</source>
        <translation>%1 では測定していません。測定するか、その欄を空にしてください。</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>変更…</translation>
    </message>
    <message>
        <source>The answer decides the steps, and is kept in the station&apos;s file. The module is not changed.</source>
        <translation>答えによって手順が決まり、局のファイルに保存されます。ユニットは変更しません。</translation>
    </message>
    <message>
        <source>Not finished</source>
        <translation>未完了</translation>
    </message>
    <message>
        <source>It was made without the station&apos;s file (--file), so with other units or settings.</source>
        <translation>局のファイルなしで実施されたため、単位か設定が異なります（--file）。</translation>
    </message>
    <message>
        <source>Both channels</source>
        <comment>of a step</comment>
        <translation>両チャネル</translation>
    </message>
    <message>
        <source>The cells are one scale, so this channel carries only its share of a load. Check total instead.</source>
        <translation>ロードセル 2 個で 1 台のはかりなので、このチャネルには荷重の一部しかかかりません。代わりに total を検査してください。</translation>
    </message>
    <message>
        <source>Have the controller drive the output until a meter reads %1, and press Enter.</source>
        <translation>計器の指示が %1 になるようにコントローラから出力し、Enter を押してください。</translation>
    </message>
    <message>
        <source>An earlier tare is overwritten. &quot;Reset offset&quot; clears the new one.</source>
        <translation>以前の風袋は上書きされます。新しい風袋は「オフセットクリア」で解除できます。</translation>
    </message>
    <message>
        <source>The active table gives this reading at more than one position, as it does beyond its ends. If the shaft is where it should be, switch linearization off for this step.</source>
        <translation>現在の折れ線では、複数の位置がこの読み値になります（両端より外側など）。軸が正しい位置にある場合は、この手順の間だけ折れ線リニアライズを無効にしてください。</translation>
    </message>
    <message>
        <source>The values lie within twice the tolerance, so a reading that never moves could pass.</source>
        <translation>値の幅が許容差の 2 倍以内のため、読み値が動かなくても合格になることがあります。</translation>
    </message>
    <message>
        <source>The module reports what it was told to put out, so this holds only if a meter gave the values.</source>
        <translation>ユニットは指令された出力値を返すだけなので、この結果は値を計器で測った場合にのみ有効です。</translation>
    </message>
    <message>
        <source>A curve reads the same everywhere beyond its ends, so check a value in between as well.</source>
        <translation>折れ線の両端より外側では読み値が変わらないため、中間の値も検査してください。</translation>
    </message>
    <message>
        <source>These values read the same in the wrong direction, so check one in between as well.</source>
        <translation>これらの値は回転方向が逆でも同じ読み値になるため、中間の値も検査してください。</translation>
    </message>
    <message>
        <source>%1 to %2, tolerance ±%3</source>
        <translation>%1～%2、許容差 ±%3</translation>
    </message>
    <message>
        <source>It was made for one scale on two cells, not for one cell alone.</source>
        <translation>ロードセル 1 個用ではなく、2 個で 1 台のはかり用の調整です。</translation>
    </message>
    <message>
        <source>Repeat the check in r7ctl</source>
        <translation>r7ctl で再検査</translation>
    </message>
    <message>
        <source>An earlier check failed (%1), and the module has not been adjusted since.</source>
        <translation>以前の検査（%1）は不合格で、その後ユニットは調整されていません。</translation>
    </message>
    <message>
        <source>None of a channel that is in use.</source>
        <translation>使用中のチャネルの検査はありません。</translation>
    </message>
    <message>
        <source>Shaft: %1 or beyond</source>
        <translation>軸: %1 またはその外側</translation>
    </message>
    <message>
        <source>The accuracy check at station %1 is not saved, so it is not in this report.</source>
        <translation>局 %1 の精度検査は保存されていないため、この報告書には含まれません。</translation>
    </message>
    <message>
        <source>Use the logbook of this machine&apos;s folder.</source>
        <translation>この装置のフォルダの作業履歴を使います。</translation>
    </message>
    <message>
        <source>With accept, only this station.</source>
        <translation>accept で、この局だけを対象にします。</translation>
    </message>
    <message>
        <source>List what was done to a machine, oldest first</source>
        <translation>装置に行った作業を古い順に一覧します</translation>
    </message>
    <message>
        <source>Say whether a copied folder is the same machine or a new one</source>
        <translation>コピーしたフォルダが同じ装置か新しい装置かを指定します</translation>
    </message>
    <message>
        <source>&quot;new&quot; sets the logbook aside, and takes the other modules&apos; serial numbers, angle offsets and output trims out of the files. &quot;accept&quot; goes on without logbook entries that are missing or damaged.</source>
        <translation>new は作業履歴を退避し、ほかのユニットのシリアル番号、角度オフセット、出力の微調整をファイルから除きます。accept は、欠落または破損した作業履歴の項目なしで続行します。</translation>
    </message>
    <message>
        <source>By</source>
        <translation>実施者</translation>
    </message>
    <message>
        <source>What was done</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>The logbook has no entries that count here. Work on a simulator is never in it.</source>
        <translation>ここで有効な作業履歴の項目はありません。シミュレータでの作業は作業履歴に入りません。</translation>
    </message>
    <message>
        <source>%1 is the same machine. Its results count again.</source>
        <translation>%1 は同じ装置です。結果は再び有効になりました。</translation>
    </message>
    <message>
        <source>It was not in question which machine %1 is. Nothing was changed.</source>
        <translation>%1 がどの装置かは確定しています。何も変更していません。</translation>
    </message>
    <message>
        <source>To be taken out of %1: %2.</source>
        <translation>%1 から除く値: %2。</translation>
    </message>
    <message>
        <source>A new machine starts with no ticks, calibrations or checks. The earlier logbook is set aside, not deleted. Go ahead?</source>
        <translation>新しい装置は、チェック、調整、検査のない状態から始まります。以前の作業履歴は削除せず、退避します。続行しますか？</translation>
    </message>
    <message>
        <source>There is no gap to accept. Nothing was changed.</source>
        <translation>承認する欠落はありません。何も変更していません。</translation>
    </message>
    <message>
        <source>Gaps in the logbook accepted: %1.</source>
        <translation>承認した作業履歴の欠落: %1 件。</translation>
    </message>
    <message>
        <source>There is no answer &quot;%1&quot;. %2</source>
        <translation>「%1」という回答はありません。%2</translation>
    </message>
    <message>
        <source>%1 is not a folder. Name the folder that the parameter files are in.</source>
        <translation>%1 はフォルダではありません。パラメータファイルのあるフォルダを指定してください。</translation>
    </message>
    <message>
        <source>--station goes with accept only.</source>
        <translation>--station は accept でのみ使えます。</translation>
    </message>
    <message>
        <source>The folder&apos;s logbook is not known to be about this module. Noting a result makes the folder a new machine.</source>
        <translation>フォルダの作業履歴がこのユニットのものかは不明です。結果を保存すると、このフォルダは新しい装置になります。</translation>
    </message>
    <message>
        <source>The file&apos;s earlier content is kept in %1.</source>
        <translation>ファイルの以前の内容は %1 に保存しました。</translation>
    </message>
    <message>
        <source>%1 has no file for %2. Check the folder and the station address.</source>
        <translation>%1 に %2 のファイルがありません。フォルダと局アドレスを確認してください。</translation>
    </message>
    <message>
        <source>Set a control, such as 03.shaft=90, 04.load0=20 or 05.frequency=0, a parameter, or 04.serial.</source>
        <translation>03.shaft=90、04.load0=20、05.frequency=0 などの操作量、パラメータ、または 04.serial を設定します。</translation>
    </message>
    <message>
        <source>The logbook has too many entries that know nothing of each other. If it is still being copied, wait until that has finished.</source>
        <translation>作業履歴に、順序の分からない項目が多すぎます。コピー中の場合は、終わるまでお待ちください。</translation>
    </message>
    <message>
        <source>A logbook entry holds at most %1 KiB. Use fewer points or less text.</source>
        <translation>作業履歴の 1 項目は %1 KiB までです。点の数か文字数を減らしてください。</translation>
    </message>
    <message>
        <source>Logbook entries that are safe on this PC, but have not reached %1 yet: %2. They follow as soon as you use the folder and it can be written. %3</source>
        <translation>この PC には保存済みで、まだ %1 に届いていない作業履歴の項目: %2 件。フォルダに書き込める状態で次に使ったときに追加します。%3</translation>
    </message>
    <message>
        <source>Cannot read the logbook %1. Check the folder&apos;s permissions.</source>
        <translation>作業履歴 %1 を読めません。フォルダのアクセス権を確認してください。</translation>
    </message>
    <message>
        <source>The logbook %1 has more than %2 files. Take out those that do not belong there.</source>
        <translation>作業履歴 %1 のファイルが %2 個を超えています。関係のないファイルを取り除いてください。</translation>
    </message>
    <message>
        <source>Station %1: the logbook now has serial %2 in place of %3, whose calibrations and checks no longer count.</source>
        <translation>局 %1: 作業履歴のユニットをシリアル番号 %3 から %2 に変更しました。以前のユニットの調整と検査は無効です。</translation>
    </message>
    <message>
        <source>Station %1: serial %2 was last at another station or machine. Its calibrations and checks from there no longer count.</source>
        <translation>局 %1: シリアル番号 %2 は、前回は別の局か別の装置にありました。そこでの調整と検査は無効です。</translation>
    </message>
    <message>
        <source>result unknown</source>
        <translation>結果不明</translation>
    </message>
    <message>
        <source>wrong reading afterwards</source>
        <translation>実施後の読み値が異常</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>拒否</translation>
    </message>
    <message>
        <source>mark taken back</source>
        <translation>申告の取消</translation>
    </message>
    <message>
        <source>Written and verified.</source>
        <translation>書き込み、照合しました。</translation>
    </message>
    <message>
        <source>Values entered by hand: %1.</source>
        <translation>手入力した値: %1 個。</translation>
    </message>
    <message>
        <source>Values found changed: %1.</source>
        <translation>変更されていた値: %1 個。</translation>
    </message>
    <message>
        <source>The module replaces serial %1.</source>
        <translation>シリアル番号 %1 のユニットと交換しました。</translation>
    </message>
    <message>
        <source>The module has come from another station or machine.</source>
        <translation>ユニットを別の局か別の装置から移しました。</translation>
    </message>
    <message>
        <source>The module is noted at this station.</source>
        <translation>ユニットをこの局に登録しました。</translation>
    </message>
    <message>
        <source>The station has a new file.</source>
        <translation>局のファイルを新しく作りました。</translation>
    </message>
    <message>
        <source>The module was found at another station or machine.</source>
        <translation>ユニットが別の局か別の装置で見つかりました。</translation>
    </message>
    <message>
        <source>A write was begun, and not completed.</source>
        <translation>書込を始めましたが、完了していません。</translation>
    </message>
    <message>
        <source>These files in %1 are damaged or were edited: %2.</source>
        <translation>%1 の次のファイルは、破損しているか編集されています: %2。</translation>
    </message>
    <message>
        <source>These files in %1 are not logbook entries, and are not read: %2.</source>
        <translation>%1 の次のファイルは作業履歴の項目ではないため、読みません: %2。</translation>
    </message>
    <message>
        <source>%1 also holds entries of another machine. They do not count.</source>
        <translation>%1 には別の装置の項目もあります。それらは無効です。</translation>
    </message>
    <message>
        <source>The logbook could not be brought up to date. %1</source>
        <translation>作業履歴を更新できませんでした。%1</translation>
    </message>
    <message>
        <source>What cannot be read may be a failed check, or a change that outdated a result. If you accept the gap, the earlier results count again, and the logbook notes that you did so. Go ahead?</source>
        <translation>読めない項目は、不合格の検査や、結果を失効させた変更かもしれません。欠落を承認すると以前の結果が再び有効になり、承認したことが作業履歴に残ります。続行しますか？</translation>
    </message>
    <message>
        <source>The earlier logbook stays where it is, and does not count. %1</source>
        <translation>以前の作業履歴はそのまま残りますが、無効です。%1</translation>
    </message>
    <message>
        <source>A write to this module was interrupted, and its file %1 is damaged or from a newer version. Delete that file, then restore the module&apos;s newest backup.</source>
        <translation>このユニットへの書込が中断されており、その管理ファイル %1 は破損しているか新しいバージョンのものです。そのファイルを削除し、ユニットの最新のバックアップを復元してください。</translation>
    </message>
    <message>
        <source>%1 is a new machine from now on.</source>
        <translation>%1 は、今後は新しい装置として扱います。</translation>
    </message>
    <message>
        <source>The earlier logbook is set aside in %1.</source>
        <translation>以前の作業履歴は %1 に退避しました。</translation>
    </message>
    <message>
        <source>The connected modules are those in the logbook of %1, so it is the same machine.</source>
        <translation>接続中のユニットは %1 の作業履歴のものと一致するため、同じ装置として扱います。</translation>
    </message>
    <message>
        <source>None in the logbook.</source>
        <translation>作業履歴にありません。</translation>
    </message>
    <message>
        <source>This folder&apos;s logbook comes from another PC, and names no serial number. Is this the same machine, or a new one? Until you say, its results do not count.</source>
        <translation>このフォルダの作業履歴は別の PC のもので、シリアル番号がありません。同じ装置ですか、新しい装置ですか？ 答えるまで、その結果は無効です。</translation>
    </message>
    <message>
        <source>This folder&apos;s logbook was last used at %1. Is this the same machine, or a new one? Until you say, its results do not count.</source>
        <translation>このフォルダの作業履歴は、前回は %1 で使われました。同じ装置ですか、新しい装置ですか？ 答えるまで、その結果は無効です。</translation>
    </message>
    <message>
        <source>The logbook entry %1 is missing.</source>
        <translation>作業履歴の項目 %1 がありません。</translation>
    </message>
    <message>
        <source>The logbook entry %1 is damaged.</source>
        <translation>作業履歴の項目 %1 が破損しています。</translation>
    </message>
    <message>
        <source>The logbook entry %1 needs a newer version of R7 Studio.</source>
        <translation>作業履歴の項目 %1 には、新しいバージョンの R7 Studio が必要です。</translation>
    </message>
    <message>
        <source>Something that was noted about this module earlier could not be read.</source>
        <translation>このユニットについて以前に保存した内容の一部を読めませんでした。</translation>
    </message>
    <message>
        <source>Further entries that cannot be read: %1.</source>
        <translation>ほかに読めない項目: %1 件。</translation>
    </message>
    <message>
        <source>Copy the folder again from a PC that has it all, repeat the calibrations and the check, or accept the gap.</source>
        <translation>すべてそろっている PC からフォルダをコピーし直すか、調整と検査をやり直すか、欠落を承認してください。</translation>
    </message>
    <message>
        <source>Change of settings</source>
        <translation>設定の変更</translation>
    </message>
    <message>
        <source>&quot;%1&quot; of %2 was noted separately, and may have come after it.</source>
        <translation>%2 の「%1」は別に保存されたもので、これより後に行われた可能性があります。</translation>
    </message>
    <message>
        <source>Same machine, or a new one?</source>
        <translation>同じ装置ですか、新しい装置ですか？</translation>
    </message>
    <message>
        <source>Gap in the logbook…</source>
        <translation>作業履歴の欠落…</translation>
    </message>
    <message>
        <source>It was made before the module last came to this station.</source>
        <translation>ユニットが最後にこの局に来る前に行われたものです。</translation>
    </message>
    <message>
        <source>It was noted on a PC that did not know that the module had been exchanged.</source>
        <translation>ユニットの交換を知らない PC で保存されたものです。</translation>
    </message>
    <message>
        <source>An entry that cannot be read may have come after it.</source>
        <translation>読めない項目が、これより後のものである可能性があります。</translation>
    </message>
    <message>
        <source>The folder&apos;s logbook is not known to be about these modules. This write makes the folder a new machine.</source>
        <translation>フォルダの作業履歴がこれらのユニットのものかは不明です。この書込で、フォルダは新しい装置になります。</translation>
    </message>
    <message>
        <source>A new machine starts with no ticks, calibrations or checks. The earlier logbook is set aside, not deleted. The other modules&apos; serial numbers, angle offsets and output trims are taken out of the open files.</source>
        <translation>新しい装置は、チェック、調整、検査のない状態から始まります。以前の作業履歴は削除せず、退避します。ほかのユニットのシリアル番号、角度オフセット、出力の微調整は、開いているファイルから除きます。</translation>
    </message>
    <message>
        <source>Start a new machine?</source>
        <translation>新しい装置として始めますか？</translation>
    </message>
    <message>
        <source>New machine</source>
        <translation>新しい装置</translation>
    </message>
    <message>
        <source>Same machine</source>
        <translation>同じ装置</translation>
    </message>
    <message>
        <source>New machine…</source>
        <translation>新しい装置…</translation>
    </message>
    <message>
        <source>Accept the gap in the logbook?</source>
        <translation>作業履歴の欠落を承認しますか？</translation>
    </message>
    <message>
        <source>Accept the gap</source>
        <translation>欠落を承認</translation>
    </message>
    <message>
        <source>The logbook is still being read. Try again in a moment.</source>
        <translation>作業履歴を読み込み中です。少し待ってからやり直してください。</translation>
    </message>
    <message>
        <source>This folder has no logbook, but this PC has that of an earlier folder at this place. Is this the same machine, or a new one? Until you say, its results do not count.</source>
        <translation>このフォルダに作業履歴はありませんが、以前この場所にあったフォルダの作業履歴がこの PC にあります。同じ装置ですか、新しい装置ですか？ 答えるまで、その結果は無効です。</translation>
    </message>
    <message>
        <source>The results in %1 do not count until you say which machine it is.</source>
        <translation>どの装置かを指定するまで、%1 の結果は無効です。</translation>
    </message>
    <message>
        <source>If it is the same one: %1</source>
        <translation>同じ装置の場合: %1</translation>
    </message>
    <message>
        <source>If it is a new one: %1</source>
        <translation>新しい装置の場合: %1</translation>
    </message>
    <message>
        <source>Verified; nothing had to be written.</source>
        <translation>照合しました。書き込む値はありませんでした。</translation>
    </message>
    <message>
        <source>No value changes, but the logbook does. Go ahead?</source>
        <translation>値は変わりませんが、作業履歴は変わります。続行しますか？</translation>
    </message>
    <message>
        <source>%1 became a new machine when it was used on other modules than the earlier logbook&apos;s. Nothing was changed.</source>
        <translation>%1 は、以前の作業履歴とは別のユニットで使われたため、新しい装置になっています。何も変更していません。</translation>
    </message>
    <message>
        <source>If it is the same machine after all: %1</source>
        <translation>同じ装置だった場合: %1</translation>
    </message>
    <message>
        <source>Correct &quot;%1&quot;</source>
        <translation>「%1」を修正</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the file is another module&apos;s. Calibrate this one, or take it out of the file.</source>
        <translation>ファイルの「%1」は別のユニットの値です。このユニットを調整するか、ファイルから除いてください。</translation>
    </message>
    <message>
        <source>Logbook entries could not be read, and may have held a failed check. %1 accepted that on %2.</source>
        <translation>作業履歴に読めない項目があり、不合格の検査だった可能性があります。%1 が %2 に承認しました。</translation>
    </message>
    <message>
        <source>The backup %1 is missing. Copy the machine&apos;s folder again from the PC that began the write, or finish the write instead.</source>
        <translation>バックアップ %1 がありません。書込を始めた PC から装置のフォルダをコピーし直すか、書込を完了してください。</translation>
    </message>
    <message>
        <source>None of the connected modules is in this folder&apos;s logbook. If this is another machine, do not write: copy the folder, and make the copy a new machine.</source>
        <translation>接続中のユニットは、どれもこのフォルダの作業履歴にありません。別の装置であれば書き込まず、フォルダをコピーして新しい装置にしてください。</translation>
    </message>
    <message>
        <source>This write notes the module in place of serial %1, whose calibrations and checks then no longer count.</source>
        <translation>この書込で、シリアル番号 %1 のユニットと交換したことになり、その調整と検査は無効になります。</translation>
    </message>
    <message>
        <source>Asks for each value in turn, and notes error and hysteresis for the report. With a plan in the file, it needs no values and no tolerance. The exit status is 1 if the check fails.</source>
        <translation>値を順に案内し、誤差とヒステリシスを報告書用に保存します。ファイルに計画があれば、値と許容差の指定は不要です。不合格の場合、終了ステータスは 1 です。</translation>
    </message>
    <message>
        <source>Give the values to apply, or name a file that has a plan with --file.</source>
        <translation>基準値を指定するか、計画のあるファイルを --file で指定してください。</translation>
    </message>
    <message>
        <source>The file&apos;s plan decides, so the tolerance is ±%1.</source>
        <translation>ファイルの計画が優先されるため、許容差は ±%1 です。</translation>
    </message>
    <message>
        <source>Without the planned values %1, a pass does not finish the station.</source>
        <translation>計画の基準値 %1 を測定しないと、合格しても局は完了になりません。</translation>
    </message>
    <message>
        <source>%1 is too large or too small for a check.</source>
        <translation>%1 は、検査の値として大きすぎるか小さすぎます。</translation>
    </message>
    <message>
        <source>Give 2 to %1 values, at least two of them different, such as [0, 20, 40, 20, 0].</source>
        <translation>[0, 20, 40, 20, 0] のように、異なる値を 2 つ以上含む 2～%1 個の値を指定してください。</translation>
    </message>
    <message>
        <source>Give a whole number of months, 1 to %1.</source>
        <translation>月数を 1～%1 の整数で指定してください。</translation>
    </message>
    <message>
        <source>tolerance ±%1</source>
        <translation>許容差 ±%1</translation>
    </message>
    <message>
        <source>interval %1 months</source>
        <translation>間隔 %1 か月</translation>
    </message>
    <message>
        <source>Plan: %1</source>
        <translation>計画: %1</translation>
    </message>
    <message>
        <source>○ as found  ● as left</source>
        <translation>○ 調整前  ● 調整後</translation>
    </message>
    <message>
        <source>The module is not answering. %1</source>
        <translation>ユニットが応答しません。%1</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>ドリフト</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>次回期限</translation>
    </message>
    <message>
        <source>within tolerance</source>
        <translation>許容差内</translation>
    </message>
    <message>
        <source>Over the years</source>
        <translation>経年</translation>
    </message>
    <message>
        <source>It does not have the planned values %1 in that order.</source>
        <translation>計画の基準値 %1 をこの順に測定していません。</translation>
    </message>
    <message>
        <source>The next one was due on %1.</source>
        <translation>次回の期限 %1 を過ぎています。</translation>
    </message>
    <message>
        <source>Make the planned accuracy check of %1.</source>
        <translation>%1 の計画の精度検査を行ってください。</translation>
    </message>
    <message>
        <source>Drift since the last check as left: %1.</source>
        <translation>直近の調整後の検査からのドリフト: %1。</translation>
    </message>
    <message>
        <source>Next check due: %1.</source>
        <translation>次回の検査の期限: %1。</translation>
    </message>
    <message>
        <source>Interval in months</source>
        <translation>間隔（月数）</translation>
    </message>
    <message>
        <source>To repeat this check, give the interval in months:</source>
        <translation>この検査を繰り返す間隔（月数）:</translation>
    </message>
    <message>
        <source>Keep as plan</source>
        <translation>計画として保存</translation>
    </message>
    <message>
        <source>Remove plan</source>
        <translation>計画を削除</translation>
    </message>
    <message>
        <source>Next due %1</source>
        <translation>次回期限 %1</translation>
    </message>
    <message>
        <source>Was due %1</source>
        <translation>期限切れ %1</translation>
    </message>
    <message>
        <source>Figures of the last checks</source>
        <translation>直近の検査の数値</translation>
    </message>
    <message>
        <source>Use what the machine last ran with, before this module replaced another.</source>
        <translation>このユニットに交換する前の、装置の最後の運転値を使います。</translation>
    </message>
    <message>
        <source>The day on which it was done elsewhere, such as 2026-03-01.</source>
        <translation>別途実施した日付（例: 2026-03-01）。</translation>
    </message>
    <message>
        <source>Add this note. It outdates no result.</source>
        <translation>このメモを追加します。結果は失効しません。</translation>
    </message>
    <message>
        <source>Only this station.</source>
        <translation>この局だけを対象にします。</translation>
    </message>
    <message>
        <source>Save it under this name, instead of in the machine&apos;s folder under today&apos;s date.</source>
        <translation>装置のフォルダに今日の日付で保存する代わりに、この名前で保存します。</translation>
    </message>
    <message>
        <source>The name after -o ends in .pdf, .html or .csv. With --link, the modules are read and compared now. The names for the first page are kept with the machine&apos;s folder.</source>
        <translation>-o の名前は .pdf、.html、.csv のいずれかで終わります。--link を付けると、ユニットをその場で読み出して比較します。1 ページ目の名称は装置のフォルダに保存されます。</translation>
    </message>
    <message>
        <source>A note goes with one folder or one file.</source>
        <translation>メモには、フォルダかファイルを 1 つだけ指定してください。</translation>
    </message>
    <message>
        <source>The note is in the logbook.</source>
        <translation>メモを作業履歴に追加しました。</translation>
    </message>
    <message>
        <source>The mark does not count, so its date was not kept.</source>
        <translation>この申告は有効でないため、日付は保存していません。</translation>
    </message>
    <message>
        <source>--date goes with the mark done-elsewhere.</source>
        <translation>--date は done-elsewhere と一緒に指定します。</translation>
    </message>
    <message>
        <source>The files are not in one folder. Name the report with -o.</source>
        <translation>ファイルが 1 つのフォルダにありません。-o で報告書の名前を指定してください。</translation>
    </message>
    <message>
        <source>To give it what the machine last ran with: %1</source>
        <translation>装置の最後の運転値を設定するには: %1</translation>
    </message>
    <message>
        <source>Nothing was written. Name the machine&apos;s folder with --file, or the right backup: r7ctl restore BACKUP.</source>
        <translation>何も書き込んでいません。--file で装置のフォルダを指定するか、正しいバックアップを指定してください: r7ctl restore BACKUP</translation>
    </message>
    <message>
        <source>Using what the machine last ran with: the values of serial %1, last worked on at %2.</source>
        <translation>装置の最後の運転値を使います。シリアル番号 %1 の値で、最後の作業は %2 です。</translation>
    </message>
    <message>
        <source>The file differs from what the machine last ran with:</source>
        <translation>ファイルは、装置の最後の運転値と次の点で異なります。</translation>
    </message>
    <message>
        <source>%1: the machine ran with %2, and the file has %3</source>
        <translation>%1: 運転値は %2、ファイルは %3</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>値なし</translation>
    </message>
    <message>
        <source>Left to do at station %1:</source>
        <translation>局 %1 の残りの作業:</translation>
    </message>
    <message>
        <source>Done elsewhere on %1</source>
        <translation>%1 に別途実施済み</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>メモ: %1</translation>
    </message>
    <message>
        <source>Report printed.</source>
        <translation>報告書を印刷しました。</translation>
    </message>
    <message>
        <source>Report saved as %1.</source>
        <translation>報告書を %1 として保存しました。</translation>
    </message>
    <message>
        <source>Applied %1, read %2</source>
        <translation>基準値 %1、読み値 %2</translation>
    </message>
    <message>
        <source>A note must have from 1 to %1 characters.</source>
        <translation>メモは 1～%1 文字で入力してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write the year first, as in %2.</source>
        <translation>「%1」は日付ではありません。%2 のように年から入力してください。</translation>
    </message>
    <message>
        <source>%1 is in the future. Check the date, and this PC&apos;s clock.</source>
        <translation>%1 は未来の日付です。日付と、この PC の時計を確認してください。</translation>
    </message>
    <message>
        <source>The logbook has no entry of this. %1</source>
        <translation>これは作業履歴に残っていません。%1</translation>
    </message>
    <message>
        <source>Module before</source>
        <translation>前のユニット</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>設置場所</translation>
    </message>
    <message>
        <source>Parameters that the file does not set, and that were not read: %1.</source>
        <translation>ファイルに設定がなく、読み出してもいないパラメータ: %1 個。</translation>
    </message>
    <message>
        <source>Earlier ones are in the logbook.</source>
        <translation>それ以前のものは作業履歴にあります。</translation>
    </message>
    <message>
        <source>Replaced serial %1 on %2.</source>
        <translation>%2 にシリアル番号 %1 と交換。</translation>
    </message>
    <message>
        <source>In place of serial %1, which the logbook still has there.</source>
        <translation>作業履歴では、この局はまだシリアル番号 %1 です。</translation>
    </message>
    <message>
        <source>Station %1 has a new module: serial %2 in place of %3.</source>
        <translation>局 %1 に新しいユニットがあります。シリアル番号は %3 から %2 に変わりました。</translation>
    </message>
    <message>
        <source>Set up the new module…</source>
        <translation>新しいユニットを設定…</translation>
    </message>
    <message>
        <source>%1: done elsewhere on %2, as marked on %3.</source>
        <translation>%1: %2 に別途実施済み（%3 に申告）。</translation>
    </message>
    <message>
        <source>Check the accuracy of %1 with the new module.</source>
        <translation>新しいユニットで %1 の精度検査を行ってください。</translation>
    </message>
    <message>
        <source>Set the date…</source>
        <translation>日付を設定…</translation>
    </message>
    <message>
        <source>Left out, because they belonged to the old module: %1.</source>
        <translation>元のユニット固有の値のため引き継ぎません: %1。</translation>
    </message>
    <message>
        <source>History and the report show this date. It changes no result.</source>
        <translation>この日付は履歴と報告書に表示されます。結果には影響しません。</translation>
    </message>
    <message>
        <source>serial %1</source>
        <translation>シリアル番号 %1</translation>
    </message>
    <message>
        <source>Nothing has been done here yet.</source>
        <translation>まだ作業はありません。</translation>
    </message>
    <message>
        <source>Connect to the module first.</source>
        <translation>先にユニットに接続してください。</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>メモの追加</translation>
    </message>
    <message>
        <source>A note cannot be changed later, and outdates no result. If you replaced a sensor, calibrate and check again.</source>
        <translation>メモは後から変更できません。メモによって結果は失効しません。センサを交換した場合は、調整と検査をやり直してください。</translation>
    </message>
    <message>
        <source>Values before it</source>
        <translation>直前の値</translation>
    </message>
    <message>
        <source>Values after it</source>
        <translation>直後の値</translation>
    </message>
    <message>
        <source>Restore these values…</source>
        <translation>この値を復元…</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>Before %1</source>
        <translation>%1 の直前</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>%1 の直後</translation>
    </message>
    <message>
        <source>What the machine last ran with</source>
        <translation>装置の最後の運転値</translation>
    </message>
    <message>
        <source>Last ran with</source>
        <translation>最後の運転値</translation>
    </message>
    <message>
        <source>New module</source>
        <translation>新しいユニット</translation>
    </message>
    <message>
        <source>None of the connected modules is in this folder&apos;s logbook. Check that this is the right machine.</source>
        <translation>接続中のユニットは、どれもこのフォルダの作業履歴にありません。正しい装置か確認してください。</translation>
    </message>
    <message>
        <source>The logbook has no values of the old module, so the new one gets the file&apos;s.</source>
        <translation>作業履歴に元のユニットの値がないため、ファイルの値を使います。</translation>
    </message>
    <message>
        <source>The file agrees with what the machine last ran with, as far as the logbook knows.</source>
        <translation>作業履歴で分かる範囲では、ファイルは装置の最後の運転値と一致しています。</translation>
    </message>
    <message>
        <source>Use the file</source>
        <translation>ファイルを使う</translation>
    </message>
    <message>
        <source>Use the new module</source>
        <translation>新しいユニットを使う</translation>
    </message>
    <message>
        <source>Use what it last ran with</source>
        <translation>最後の運転値を使う</translation>
    </message>
    <message>
        <source>Save in the folder</source>
        <translation>フォルダに保存</translation>
    </message>
    <message>
        <source>The checklist and the status go by the file. To give it those values too: %1</source>
        <translation>チェックリストと完了状況はファイルに従います。ファイルにも同じ値を入れるには: %1</translation>
    </message>
    <message>
        <source>%1 holds a machine already. Choose an empty folder.</source>
        <translation>%1 にはすでに装置があります。空のフォルダを選んでください。</translation>
    </message>
    <message>
        <source>%1 is a report of the earlier machine.</source>
        <translation>%1 は以前の装置の報告書です。</translation>
    </message>
    <message>
        <source>The report has edits that were not saved in the station&apos;s file.</source>
        <translation>この報告書には、局のファイルに保存されていない編集が含まれます。</translation>
    </message>
    <message>
        <source>Its last check of %1 failed on %2, with an error of %3.</source>
        <translation>%2 の %1 の最後の検査は不合格でした（誤差 %3）。</translation>
    </message>
    <message>
        <source>The whole machine; its registers can be found later</source>
        <translation>装置全体（レジスタは後で検索できます）</translation>
    </message>
    <message>
        <source>Enter the first register. If you do not know it, choose the whole machine under Model.</source>
        <translation>先頭レジスタを入力してください。分からない場合は、形式で装置全体を選んでください。</translation>
    </message>
    <message>
        <source>New station: %1</source>
        <translation>新しい局: %1</translation>
    </message>
    <message>
        <source>Enter a first register that the controller has, and start again.</source>
        <translation>コントローラにある先頭レジスタを入力して、やり直してください。</translation>
    </message>
    <message>
        <source>Ethernet to the controller, in Modbus/TCP or in Yaskawa&apos;s or Keyence&apos;s own protocol. R7 Studio helps you to find each station&apos;s registers.</source>
        <translation>Modbus/TCP、または安川電機・キーエンスの独自プロトコルでのコントローラへの Ethernet 接続。各局のレジスタは R7 Studio で検索できます。</translation>
    </message>
    <message>
        <source>Waiting for the connection…</source>
        <translation>接続の回復を待っています…</translation>
    </message>
    <message>
        <source>Look for station %1 again</source>
        <translation>局 %1 をもう一度探す</translation>
    </message>
    <message>
        <source>Find the registers of station %1…</source>
        <translation>局 %1 のレジスタを検索…</translation>
    </message>
    <message>
        <source>Connect to station %1…</source>
        <translation>局 %1 に接続…</translation>
    </message>
    <message>
        <source>Start from the factory defaults</source>
        <translation>初期値から始める</translation>
    </message>
    <message>
        <source>%1, in R7CFG</source>
        <translation>%1（R7CFG で）</translation>
    </message>
    <message>
        <source>This machine has no stations yet</source>
        <translation>この装置にはまだ局がありません</translation>
    </message>
    <message>
        <source>Follow the button at the bottom right to take them from the machine, or add one with File &gt; New.</source>
        <translation>右下のボタンに従って装置から取り込むか、ファイル &gt; 新規 で追加してください。</translation>
    </message>
    <message>
        <source>Not used in this mode. Show them</source>
        <translation>このモードでは不使用です。表示する</translation>
    </message>
    <message>
        <source>R7CFG shows the factory default for each of these:</source>
        <translation>次の値はすべて、R7CFG で初期値のままであることを確認した:</translation>
    </message>
    <message>
        <source>Close and go on</source>
        <translation>閉じて次へ</translation>
    </message>
    <message>
        <source>%1 is not open.</source>
        <translation>%1 は開いていません。</translation>
    </message>
    <message>
        <source>Connect to serial %1 to cancel it.</source>
        <translation>解除するには、シリアル番号 %1 のユニットに接続してください。</translation>
    </message>
    <message>
        <source>Times triggered: %1</source>
        <translation>トリガ回数: %1</translation>
    </message>
    <message>
        <source>New machine like this one…</source>
        <translation>この装置を元に新しい装置…</translation>
    </message>
    <message>
        <source>Station %1 has the file %2 in this folder already.</source>
        <translation>このフォルダには、局 %1 のファイル %2 がすでにあります。</translation>
    </message>
    <message>
        <source>A station has only one file. If %1 takes its place, it is renamed to %2.</source>
        <translation>局のファイルは 1 つだけです。%1 に置き換えると、元のファイルは %2 に名前が変わります。</translation>
    </message>
    <message>
        <source>Choose a folder for the machine</source>
        <translation>装置のフォルダを選択</translation>
    </message>
    <message>
        <source>New machine like this one</source>
        <translation>この装置を元に新しい装置</translation>
    </message>
    <message>
        <source>The new machine is made from the saved files.</source>
        <translation>新しい装置は、保存済みのファイルから作ります。</translation>
    </message>
    <message>
        <source>The new machine has the same parameters, without serial numbers, angle offsets and output trims.</source>
        <translation>新しい装置に同じパラメータを引き継ぎました。シリアル番号、角度オフセット、出力の微調整は除いています。</translation>
    </message>
    <message>
        <source>Save the files, and make the report…</source>
        <translation>ファイルを保存して報告書を作成…</translation>
    </message>
    <message>
        <source>Choose a folder for the machine…</source>
        <translation>装置のフォルダを選択…</translation>
    </message>
    <message>
        <source>Save a file for each station</source>
        <translation>各局のファイルを保存</translation>
    </message>
    <message>
        <source>Find another station…</source>
        <translation>ほかの局を検索…</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>作業中: %1</translation>
    </message>
    <message>
        <source>A machine, or one parameter file with a model&apos;s factory defaults.</source>
        <translation>装置、または形式の初期値から作るパラメータファイル。</translation>
    </message>
    <message>
        <source>Once it is written, ticked or has nothing to change, the new module takes the old one&apos;s place in the logbook. You are then led through its calibrations and checks.</source>
        <translation>書込か手入力を行った時点（変更が不要ならすぐ）に、作業履歴のユニットが新しいものに替わります。その後、調整と検査を順に案内します。</translation>
    </message>
    <message>
        <source>The file still has the factory&apos;s %1. Set it to what R7CFG shows now, or take it out.</source>
        <translation>ファイルの %1 は初期値のままです。R7CFG に現在表示される値にするか、削除してください。</translation>
    </message>
    <message>
        <source>%1 is a Keyence register, but R7 Studio reads only DM and W. Have the controller&apos;s program copy the six words to DM, and use protocol=hostlink.</source>
        <translation>%1 はキーエンスのレジスタですが、R7 Studio が読めるのは DM と W だけです。コントローラのプログラムで 6 ワードを DM にコピーし、protocol=hostlink を使ってください。</translation>
    </message>
    <message>
        <source>%1 is a Yaskawa register that only function 4349H reaches, which R7 Studio does not offer. Have the controller&apos;s program copy the six words to between MW00000 and MW65535.</source>
        <translation>%1 はファンクション 4349H でしか読めない安川のレジスタで、R7 Studio は対応していません。コントローラのプログラムで 6 ワードを MW00000～MW65535 にコピーしてください。</translation>
    </message>
    <message>
        <source>%1 is a Yaskawa register, but R7 Studio reads only MW and IW. Give the first of the six words as one of those, or have the controller&apos;s program copy them to MW.</source>
        <translation>%1 は安川のレジスタですが、R7 Studio が読めるのは MW と IW だけです。6 ワードの先頭をどちらかで指定するか、コントローラのプログラムで MW にコピーしてください。</translation>
    </message>
    <message>
        <source>%1 The module was read again, and still has its old values.</source>
        <translation>%1 ユニットを読み直し、元の値のままであることを確認しました。</translation>
    </message>
    <message>
        <source>The block has never seen its Restart input. Wire it to the controller&apos;s first-scan flag, or a request that waits through a STOP may run afterwards.</source>
        <translation>ブロックの Restart 入力が一度もオンになっていません。コントローラの初回スキャンのフラグにつないでください。つながないと、STOP 中に待機していた要求が後で実行されるおそれがあります。</translation>
    </message>
    <message>
        <source>The controller relays no commands now.</source>
        <translation>コントローラは現在コマンドを中継しません。</translation>
    </message>
    <message>
        <source>Station %1 did not answer a message either. A PA1J takes none, so only a command can identify it.</source>
        <translation>局 %1 はメッセージにも応答しませんでした。PA1J はメッセージに対応しないため、コマンドでしか識別できません。</translation>
    </message>
    <message>
        <source>The controller was restarted, which ended the test output. Start the test again if you need it.</source>
        <translation>コントローラが再起動したため、テスト出力は終了しました。必要ならテストをやり直してください。</translation>
    </message>
    <message>
        <source>The controller&apos;s maintenance input was switched off, which ended the test output. To test again, switch it on and start the test.</source>
        <translation>コントローラの保守入力がオフになったため、テスト出力は終了しました。続けるには、オンにしてからテストを開始してください。</translation>
    </message>
    <message>
        <source>There is no R7 Studio mailbox at register %1, so nothing was written. Check base= in the link address, that the controller runs the mailbox program, and that its SetupError is 0. watch:// works without it.</source>
        <translation>レジスタ %1 に R7 Studio のメールボックスがないため、何も書き込んでいません。接続先の base=、コントローラでメールボックスのプログラムが動いていること、SetupError が 0 であることを確認してください。watch:// はメールボックスなしで使えます。</translation>
    </message>
    <message>
        <source>The controller relays no commands now, because its program has set NeverDisplace. Have it cleared, or use the configurator jack.</source>
        <translation>コントローラのプログラムが NeverDisplace をオンにしているため、現在コマンドは中継されません。オフにするか、設定用コネクタを使ってください。</translation>
    </message>
    <message>
        <source>The controller relays nothing to station %1, because it has another maker&apos;s ID or is run as a drive. If it is no R7G4HML3, take it out of the block&apos;s list of stations.</source>
        <translation>局 %1 は他社の ID を持つかドライブとして運転されているため、コントローラは何も中継しません。R7G4HML3 でなければ、ブロックの局の一覧から外してください。</translation>
    </message>
    <message>
        <source>The controller&apos;s program needs every frame to station %1, and with the maintenance input off none is taken from it. Switch that input on, or wait until the program&apos;s command is steady.</source>
        <translation>コントローラのプログラムが局 %1 へのフレームをすべて使っており、保守入力がオフの間は置き換えられません。保守入力をオンにするか、プログラムのコマンドが一定になるまで待ってください。</translation>
    </message>
    <message>
        <source>The controller&apos;s program runs station %1, so only that program may disconnect it.</source>
        <translation>局 %1 はコントローラのプログラムが運転しているため、切断できるのはそのプログラムだけです。</translation>
    </message>
    <message>
        <source>The controller does not know this request, or its program has switched that ability off. Connect again, so that its abilities are read afresh.</source>
        <translation>コントローラがこの要求に対応していないか、プログラムがその機能をオフにしています。接続し直して、機能を読み直してください。</translation>
    </message>
    <message>
        <source>Station %1 is on line, but did not respond to the command. Check that the controller&apos;s program sends the block&apos;s Command, and not its own frame (hook 1).</source>
        <translation>局 %1 は通信中ですが、コマンドに応答しませんでした。コントローラのプログラムが、自身のフレームではなくブロックの Command を送っているか確認してください（フック 1）。</translation>
    </message>
    <message>
        <source>Station %1 is on line, but the controller&apos;s program reports that the message failed (hook 2). Check that this controller can send 42H messages.</source>
        <translation>局 %1 は通信中ですが、コントローラのプログラムがメッセージの失敗を通知しました（フック 2）。このコントローラが 42H メッセージを送れるか確認してください。</translation>
    </message>
    <message>
        <source>Station %1 is on line, but the controller&apos;s program did not finish the message in time (hook 2). Check that it sets Done or Failed, or raise MessageLimitMs and the timeout.</source>
        <translation>局 %1 は通信中ですが、コントローラのプログラムが時間内にメッセージを終えませんでした（フック 2）。Done か Failed をオンにしているか確認するか、MessageLimitMs とタイムアウトを長くしてください。</translation>
    </message>
    <message>
        <source>The controller was restarted, and dropped the request.</source>
        <translation>コントローラが再起動し、要求を破棄しました。</translation>
    </message>
    <message>
        <source>The controller dropped the request, because it had stood still or another took its place.</source>
        <translation>コントローラが停止していたか、別の要求に置き換わったため、要求は破棄されました。</translation>
    </message>
    <message>
        <source>Station %1 did not answer the controller. Check its power and the MECHATROLINK cable, and that the controller has not just been restarted.</source>
        <translation>局 %1 がコントローラに応答しませんでした。電源と MECHATROLINK ケーブル、コントローラが再起動した直後でないかを確認してください。</translation>
    </message>
    <message>
        <source>The controller has no station %1 in its list. Check the address, and that the controller&apos;s program lists it.</source>
        <translation>コントローラの一覧に局 %1 がありません。局アドレスと、コントローラのプログラムの一覧を確認してください。</translation>
    </message>
    <message>
        <source>The module&apos;s response is longer than the mailbox holds. Check that the controller&apos;s program gives ResponseLength in bytes, or use the configurator jack.</source>
        <translation>ユニットの応答がメールボックスに入りません。コントローラのプログラムが ResponseLength をバイト数で返しているか確認するか、設定用コネクタを使ってください。</translation>
    </message>
    <message>
        <source>This PC does not let a program use port %1. Give the controller&apos;s connection a remote port above 1023, and use that as local_port.</source>
        <translation>この PC ではポート %1 をプログラムから使えません。コントローラのコネクションの相手局ポートを 1024 以上にして、local_port に指定してください。</translation>
    </message>
    <message>
        <source>Port %1 of this PC (local_port) is in use. Close the program that has it, which may be another R7 Studio or r7ctl.</source>
        <translation>この PC のポート %1（local_port）は使用中です。使っているプログラムを終了してください。別の R7 Studio や r7ctl の場合もあります。</translation>
    </message>
    <message>
        <source>If the controller&apos;s connection fixes the remote port, give that port as local_port.</source>
        <translation>コントローラのコネクションで相手局ポートが固定されている場合は、そのポートを local_port に指定してください。</translation>
    </message>
    <message>
        <source>Check that the controller&apos;s connection expects this PC&apos;s address, and port %1 (local_port).</source>
        <translation>コントローラのコネクションの相手が、この PC のアドレスとポート %1（local_port）になっているか確認してください。</translation>
    </message>
    <message>
        <source>Port of this PC</source>
        <translation>この PC のポート</translation>
    </message>
    <message>
        <source>Any, unless the controller fixes it</source>
        <translation>任意（コントローラが固定している場合は指定）</translation>
    </message>
    <message>
        <source>At the limit</source>
        <translation>範囲の端</translation>
    </message>
    <message>
        <source>Is the module already set up? Then change nothing in it. Close this, and put what R7CFG shows into the file, under Parameters.</source>
        <translation>ユニットが設定済みの場合は、ユニットを変更しないでください。この画面を閉じ、R7CFG に表示される値を「パラメータ」でファイルに入力します。</translation>
    </message>
    <message>
        <source>Values of these stations that this connection cannot write, left for the checklist: %1.</source>
        <translation>これらの局でこの接続から書き込めず、チェックリストに残る値: %1 個。</translation>
    </message>
    <message>
        <source>%1 is steady, but at a limit, where it may not show the shaft moving.</source>
        <translation>%1 は安定していますが、範囲の端では軸の動きが出ないことがあります。</translation>
    </message>
    <message>
        <source>The output could not be released. The controller takes it back by itself after two seconds, but only while its program runs. %1</source>
        <translation>出力を解除できませんでした。コントローラは 2 秒後に出力を取り戻しますが、プログラムの実行中に限ります。%1</translation>
    </message>
    <message>
        <source>%1 registers from %2 on run past the last one that can be read. Use a lower one.</source>
        <translation>%2 から %1 個のレジスタは、読める範囲の末尾を超えます。小さい番号を使ってください。</translation>
    </message>
    <message>
        <source>The controller&apos;s maintenance input is off, so it relays nothing that changes a module.</source>
        <translation>コントローラの保守入力がオフのため、ユニットを変更する要求は中継されません。</translation>
    </message>
    <message>
        <source>The controller did not answer this PC&apos;s claim on the mailbox. Check that it is in RUN, and that its mailbox program is running.</source>
        <translation>コントローラがこの PC のメールボックス使用要求に応答しませんでした。RUN 中で、メールボックスのプログラムが動いているか確認してください。</translation>
    </message>
    <message>
        <source>The controller did not answer the request within %1 ms. Check that it is in RUN, and that its mailbox program is running. If so, increase the timeout.</source>
        <translation>コントローラが %1 ms 以内に要求に応答しませんでした。RUN 中で、メールボックスのプログラムが動いているか確認してください。動いていれば、タイムアウトを長くしてください。</translation>
    </message>
    <message>
        <source>%1 is read by this command, so it cannot be its output. Choose another name.</source>
        <translation>%1 はこのコマンドの入力のため、出力には使えません。別の名前を指定してください。</translation>
    </message>
    <message>
        <source>%1 is a zip file. Unpack it, and open the folder.</source>
        <translation>%1 は zip ファイルです。展開してから、フォルダを開いてください。</translation>
    </message>
    <message>
        <source>%1 is not read, because its name does not end in .r7.toml.</source>
        <translation>%1 は、名前が .r7.toml で終わらないため読み込みません。</translation>
    </message>
    <message>
        <source>%1 holds station %2, but is not read. To use it, rename it so that it ends in .r7.toml.</source>
        <translation>%1 は局 %2 のファイルですが、読み込みません。使うには、名前が .r7.toml で終わるように変更してください。</translation>
    </message>
    <message>
        <source>%1 is a second file for station %2, and is not read. It may hold a newer edit: compare it with %3, and keep one.</source>
        <translation>%1 は局 %2 の 2 つ目のファイルで、読み込みません。より新しい編集が入っている可能性があります。%3 と比較して、どちらかを残してください。</translation>
    </message>
    <message>
        <source>The name of %1 is not in UTF-8, as happens with a zip from Japanese Windows, so the file cannot be opened. Rename it, or unpack the zip with unzip -O CP932.</source>
        <translation>%1 の名前が UTF-8 でないため、開けません（日本語版 Windows の zip で起こります）。名前を変更するか、unzip -O CP932 で展開してください。</translation>
    </message>
    <message>
        <source>--%1 has no effect without --%2.</source>
        <translation>--%1 は --%2 がなければ効果がありません。</translation>
    </message>
    <message>
        <source>Station %1 has no file, and does not answer.</source>
        <translation>局 %1 にはファイルがなく、応答もありません。</translation>
    </message>
    <message>
        <source>The recording has no station %1.</source>
        <translation>この記録に局 %1 はありません。</translation>
    </message>
    <message>
        <source>%1 is connected but has no file in the folder, so it is left out. To include it, read it and save its file there.</source>
        <translation>%1 は接続されていますが、フォルダにファイルがないため対象外です。対象にするには、読み出してファイルをそのフォルダに保存してください。</translation>
    </message>
    <message>
        <source>%1 is still being recorded. Stop that recording first, or choose another file.</source>
        <translation>%1 は記録中です。先にその記録を止めるか、別のファイルを選んでください。</translation>
    </message>
    <message>
        <source>What was recorded up to then is saved as %1.</source>
        <translation>それまでの記録は %1 に保存しました。</translation>
    </message>
    <message>
        <source>No copy could be saved. %1</source>
        <translation>コピーは保存できませんでした。%1</translation>
    </message>
    <message>
        <source>%1 was deleted, moved or replaced during the recording.</source>
        <translation>記録中に %1 が削除、移動、または置き換えられました。</translation>
    </message>
    <message>
        <source>Another program has written into %1 during the recording, so samples may be lost. Record again, under another name.</source>
        <translation>記録中に別のプログラムが %1 に書き込んだため、サンプルが失われた可能性があります。別の名前で記録し直してください。</translation>
    </message>
    <message>
        <source>The PC&apos;s clock was corrected by %1 s</source>
        <translation>PC の時計が %1 秒補正されました</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>破損</translation>
    </message>
    <message>
        <source>The beginning of %1 is damaged, so the rest cannot be read. Use another copy of it.</source>
        <translation>%1 の先頭が破損しているため、残りを読み込めません。別のコピーを使ってください。</translation>
    </message>
    <message>
        <source>The file is damaged, but all its samples were read.</source>
        <translation>ファイルが破損していますが、サンプルはすべて読み込みました。</translation>
    </message>
    <message>
        <source>Some samples cannot be shown, because the description of their station is damaged.</source>
        <translation>局の情報が破損しているため、表示できないサンプルがあります。</translation>
    </message>
    <message>
        <source>It is from an earlier R7 Studio, whose files cannot reveal a changed value or a lost event.</source>
        <translation>以前の R7 Studio のファイルのため、値の変化やイベントの欠落は検出できません。</translation>
    </message>
    <message>
        <source>%1 has changed or become unreadable since it was opened, so its values cannot be trusted. Open it again.</source>
        <translation>%1 は開いた後に変更されたか、読めなくなったため、値を信用できません。開き直してください。</translation>
    </message>
    <message>
        <source>Free software under the GNU GPL, version 3 or later, with no warranty. Built with Qt, QCustomPlot, KISS FFT, libdeflate and toml++.</source>
        <translation>GNU GPL バージョン 3 以降に基づくフリーソフトウェアで、無保証です。Qt、QCustomPlot、KISS FFT、libdeflate、toml++ を使用しています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a full-width or no-break space before --%2, which makes the option part of it. Type a plain space there.</source>
        <translation>「%1」では --%2 の前が全角スペースかノーブレークスペースのため、オプションが値の一部になります。半角スペースを入力してください。</translation>
    </message>
    <message>
        <source>The channel had another unit in part of the recording, and that part was not searched. Search in percent or counts.</source>
        <translation>記録の一部ではこのチャネルの単位が異なるため、その部分は検索していません。パーセントかカウントで検索してください。</translation>
    </message>
    <message>
        <source>The disk has room for about %1 hours, at %2 samples a second. Quiet signals take less room.</source>
        <translation>毎秒 %2 サンプルでは、ディスクの空きは約 %1 時間分です。変化の少ない信号なら、さらに長く記録できます。</translation>
    </message>
    <message>
        <source>The end of the file cannot be read, so the recording may have lasted longer.</source>
        <translation>ファイルの末尾を読めないため、記録はもっと長かった可能性があります。</translation>
    </message>
    <message>
        <source>The recording was not closed: it is still running, or was cut off.</source>
        <translation>この記録は正常に終了していません。記録中か、途中で打ち切られています。</translation>
    </message>
    <message>
        <source>The file is damaged. Gaps where samples are or may be missing: %1. They are listed among the events as &quot;Damaged&quot;.</source>
        <translation>ファイルが破損しています。サンプルが欠けている、またはその可能性がある区間: %1 か所。イベントの一覧に「破損」と表示します。</translation>
    </message>
    <message>
        <source>Notes or other events may be lost.</source>
        <translation>メモなどのイベントが失われた可能性があります。</translation>
    </message>
    <message>
        <source>Recording has stopped. %1</source>
        <translation>記録を停止しました。%1</translation>
    </message>
    <message>
        <source>%1 now holds another recording than the one shown, so nothing was exported.</source>
        <translation>%1 の内容は表示中の記録と異なるため、エクスポートしませんでした。</translation>
    </message>
    <message>
        <source>As %1.</source>
        <translation>%1 と同じです。</translation>
    </message>
    <message>
        <source>Shared options</source>
        <translation>共通のオプション</translation>
    </message>
    <message>
        <source>Name the machine&apos;s folder with --file, or write the station&apos;s file.</source>
        <translation>--file で装置のフォルダを指定するか、局のファイルを書き込んでください。</translation>
    </message>
    <message>
        <source>Write the station&apos;s file instead.</source>
        <translation>代わりに局のファイルを書き込んでください。</translation>
    </message>
    <message>
        <source>Nothing is known of a module before %1.</source>
        <translation>%1 の前のユニットの情報がありません。</translation>
    </message>
</context>
</TS>
