<?xml version="1.0" encoding="utf-8"?>
<!-- Generated from R7_Mailbox.st; do not edit. -->
<project xmlns="http://www.plcopen.org/xml/tc6_0201">
 <fileHeader companyName="R7 Studio" productName="R7 Studio" productVersion="1" creationDateTime="2026-12-20T00:00:00"/>
 <contentHeader name="R7_Mailbox">
  <coordinateInfo>
   <fbd>
    <scaling x="1" y="1"/>
   </fbd>
   <ld>
    <scaling x="1" y="1"/>
   </ld>
   <sfc>
    <scaling x="1" y="1"/>
   </sfc>
  </coordinateInfo>
 </contentHeader>
 <types>
  <dataTypes>
   <dataType name="R7_Registers">
    <baseType>
     <array>
      <dimension lower="0" upper="16383"/>
      <baseType>
       <WORD/>
      </baseType>
     </array>
    </baseType>
   </dataType>
   <dataType name="R7_Station">
    <baseType>
     <struct>
      <variable name="Address">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">yours: the station address, 3 to 239, rising from entry to entry</xhtml>
       </documentation>
      </variable>
      <variable name="Online">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">yours: the station answered in this cycle</xhtml>
       </documentation>
      </variable>
      <variable name="Response">
       <type>
        <array>
         <dimension lower="0" upper="7"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">yours: the frame that it sent</xhtml>
       </documentation>
      </variable>
      <variable name="Own">
       <type>
        <array>
         <dimension lower="0" upper="7"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">yours: the frame that your program wants to send</xhtml>
       </documentation>
      </variable>
      <variable name="Command">
       <type>
        <array>
         <dimension lower="0" upper="7"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">the block's: the frame to send in its place</xhtml>
       </documentation>
      </variable>
      <variable name="Inputs">
       <type>
        <array>
         <dimension lower="0" upper="7"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">the block's: the last DATA_RWA response, for your program</xhtml>
       </documentation>
      </variable>
     </struct>
    </baseType>
   </dataType>
   <dataType name="R7_Stations">
    <baseType>
     <array>
      <dimension lower="0" upper="61"/>
      <baseType>
       <derived name="R7_Station"/>
      </baseType>
     </array>
    </baseType>
   </dataType>
   <dataType name="R7_Message">
    <baseType>
     <struct>
      <variable name="Wired">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">yours: TRUE if your code sends these messages</xhtml>
       </documentation>
      </variable>
      <variable name="Send">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">the block's: send the request once when this rises</xhtml>
       </documentation>
      </variable>
      <variable name="Station">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">the block's</xhtml>
       </documentation>
      </variable>
      <variable name="RequestLength">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">the block's: in bytes</xhtml>
       </documentation>
      </variable>
      <variable name="Request">
       <type>
        <array>
         <dimension lower="0" upper="79"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">the block's</xhtml>
       </documentation>
      </variable>
      <variable name="Done">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">yours: a response has come, even an error response; FALSE again once Send has fallen</xhtml>
       </documentation>
      </variable>
      <variable name="Failed">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">yours: none will come; FALSE again once Send has fallen</xhtml>
       </documentation>
      </variable>
      <variable name="ResponseLength">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">yours: in bytes</xhtml>
       </documentation>
      </variable>
      <variable name="Response">
       <type>
        <array>
         <dimension lower="0" upper="79"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">yours</xhtml>
       </documentation>
      </variable>
     </struct>
    </baseType>
   </dataType>
  </dataTypes>
  <pous>
   <pou name="R7_Low" pouType="function">
    <interface>
     <returnType>
      <DINT/>
     </returnType>
     <inputVars>
      <variable name="Value">
       <type>
        <WORD/>
       </type>
      </variable>
     </inputVars>
    </interface>
    <body>
     <ST>
      <xhtml xmlns="http://www.w3.org/1999/xhtml">
    R7_Low := WORD_TO_DINT(Value AND 16#00FF);
</xhtml>
     </ST>
    </body>
   </pou>
   <pou name="R7_High" pouType="function">
    <interface>
     <returnType>
      <DINT/>
     </returnType>
     <inputVars>
      <variable name="Value">
       <type>
        <WORD/>
       </type>
      </variable>
     </inputVars>
    </interface>
    <body>
     <ST>
      <xhtml xmlns="http://www.w3.org/1999/xhtml">
    R7_High := WORD_TO_DINT(SHR(Value, 8));
</xhtml>
     </ST>
    </body>
   </pou>
   <pou name="R7_OnlyReads" pouType="function">
    <interface>
     <returnType>
      <BOOL/>
     </returnType>
     <inputVars>
      <variable name="Subfunction">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Model">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Code">
       <type>
        <DINT/>
       </type>
      </variable>
     </inputVars>
    </interface>
    <body>
     <ST>
      <xhtml xmlns="http://www.w3.org/1999/xhtml">
    R7_OnlyReads := Subfunction = 1;
    IF Subfunction = 127 AND Model = 1 THEN (* LC2 *)
        R7_OnlyReads := Code = 5 OR Code = 10 OR Code = 12;
    ELSIF Subfunction = 127 AND Model = 2 THEN (* STYVS1 *)
        R7_OnlyReads := Code = 4 OR Code = 6 OR Code = 8 OR Code = 10 OR Code = 11 OR Code = 12;
    END_IF;
</xhtml>
     </ST>
    </body>
   </pou>
   <pou name="R7_Mailbox" pouType="functionBlock">
    <interface>
     <inputVars>
      <variable name="StationCount">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">entries of Stations in use; list R7G4HML3 modules only</xhtml>
       </documentation>
      </variable>
      <variable name="CycleUs">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1000"/>
       </initialValue>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">the time between calls, in microseconds</xhtml>
       </documentation>
      </variable>
      <variable name="Maintenance">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">while FALSE, nothing is relayed that changes a module or drives an output</xhtml>
       </documentation>
      </variable>
      <variable name="RegisterCount">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="16384"/>
       </initialValue>
      </variable>
      <variable name="Compact">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">the layout that fits in 1,024 registers</xhtml>
       </documentation>
      </variable>
      <variable name="AnswersInInputs">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">Registers are input registers, and you copy the PC's writes into them</xhtml>
       </documentation>
      </variable>
      <variable name="Lanes">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">stations whose every cycle can be buffered at one time, 0 to 4</xhtml>
       </documentation>
      </variable>
      <variable name="GiveBack">
       <type>
        <BOOL/>
       </type>
       <initialValue>
        <simpleValue value="TRUE"/>
       </initialValue>
      </variable>
      <variable name="KeepIdentities">
       <type>
        <BOOL/>
       </type>
       <initialValue>
        <simpleValue value="TRUE"/>
       </initialValue>
      </variable>
      <variable name="OnePc">
       <type>
        <BOOL/>
       </type>
       <initialValue>
        <simpleValue value="TRUE"/>
       </initialValue>
      </variable>
     </inputVars>
     <outputVars>
      <variable name="SetupError">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">1 StationCount, 2 an Address, 3 CycleUs, 4 RegisterCount, 5 Lanes</xhtml>
       </documentation>
      </variable>
      <variable name="MessageHookMissing">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="ForeignStation">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">a listed station that is no R7G4HML3, and is left alone; otherwise 0</xhtml>
       </documentation>
      </variable>
      <variable name="PcDrives">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">a PC's DATA_RWA stands in for your own at some station</xhtml>
       </documentation>
      </variable>
     </outputVars>
     <inOutVars>
      <variable name="Registers">
       <type>
        <derived name="R7_Registers"/>
       </type>
      </variable>
      <variable name="Stations">
       <type>
        <derived name="R7_Stations"/>
       </type>
      </variable>
      <variable name="Message">
       <type>
        <derived name="R7_Message"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="Started">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="Count">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">StationCount, as it was at the start</xhtml>
       </documentation>
      </variable>
      <variable name="CycleLow">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="CycleHigh">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="LiveAt">
       <type>
        <array>
         <dimension lower="0" upper="61"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="Foreign">
       <type>
        <array>
         <dimension lower="0" upper="61"/>
         <baseType>
          <BOOL/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="Displaced">
       <type>
        <array>
         <dimension lower="0" upper="61"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">cycles for which responses may still be to our commands</xhtml>
       </documentation>
      </variable>
      <variable name="CopyLeft">
       <type>
        <array>
         <dimension lower="0" upper="61"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">microseconds for which the PC's DATA_RWA still holds</xhtml>
       </documentation>
      </variable>
      <variable name="Copy">
       <type>
        <array>
         <dimension lower="0" upper="495"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="IdStep">
       <type>
        <array>
         <dimension lower="0" upper="61"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">0 to 6 while reading, 7 known, 8 given up</xhtml>
       </documentation>
      </variable>
      <variable name="IdAge">
       <type>
        <array>
         <dimension lower="0" upper="61"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="Identity">
       <type>
        <array>
         <dimension lower="0" upper="1363"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">22 words each: vendor, device, version, serial number</xhtml>
       </documentation>
      </variable>
      <variable name="Running">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">0 none, 1 a command, 2 a message</xhtml>
       </documentation>
      </variable>
      <variable name="Number">
       <type>
        <WORD/>
       </type>
      </variable>
      <variable name="Kind">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Slot">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Length">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Request">
       <type>
        <array>
         <dimension lower="0" upper="79"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="Age">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">in cycles</xhtml>
       </documentation>
      </variable>
      <variable name="Result">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">-1 while there is none</xhtml>
       </documentation>
      </variable>
      <variable name="AnswerLength">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="ClaimSeen">
       <type>
        <WORD/>
       </type>
      </variable>
      <variable name="LeaseLeft">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="LaneCount">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="RingAt">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Pages">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="LaneSlot">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">-1 if free</xhtml>
       </documentation>
      </variable>
      <variable name="LaneIdle">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">how many requests ago it was asked for</xhtml>
       </documentation>
      </variable>
      <variable name="LanePage">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="LaneBroken">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <BOOL/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">the last cycle is not in the ring</xhtml>
       </documentation>
      </variable>
      <variable name="History">
       <type>
        <array>
         <dimension lower="0" upper="49151"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">2,048 samples of six words for each lane</xhtml>
       </documentation>
      </variable>
      <variable name="HistoryNext">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="HistoryCount">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="HistoryLow">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml xmlns="http://www.w3.org/1999/xhtml">the newest sample's cycle</xhtml>
       </documentation>
      </variable>
      <variable name="HistoryHigh">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="HistoryBroken">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <BOOL/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="FrozenLeft">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="s">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="n">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="p">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Lane">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Code">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Alarm">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Ready">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="HasData">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="Bits">
       <type>
        <WORD/>
       </type>
      </variable>
      <variable name="Asked">
       <type>
        <WORD/>
       </type>
      </variable>
      <variable name="Size">
       <type>
        <WORD/>
       </type>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml xmlns="http://www.w3.org/1999/xhtml">

    (* Start-up. The signature comes last, and never after a mistake in the setup. *)
    IF NOT Started THEN
        SetupError := 0;
        Count := StationCount;
        IF Count &lt; 1 OR Count &gt; 62 THEN
            SetupError := 1;
            Count := 0;
        END_IF;
        n := 2;
        FOR s := 0 TO Count - 1 DO
            IF Stations[s].Address &lt;= n OR Stations[s].Address &gt; 239 THEN
                SetupError := 2;
            END_IF;
            n := Stations[s].Address;
        END_FOR;
        IF CycleUs &lt; 125 OR CycleUs &gt; 64000 THEN
            SetupError := 3;
        END_IF;
        RingAt := 2816;
        IF Compact THEN
            RingAt := 256 + 10 * Count;
        END_IF;
        IF RegisterCount &lt; RingAt OR RegisterCount &gt; 65536 THEN
            SetupError := 4;
        END_IF;
        IF Lanes &lt; 0 OR Lanes &gt; 4 THEN
            SetupError := 5;
        END_IF;

        IF SetupError = 0 THEN
            (* What a PC wrote before this start counts as dealt with. *)
            Number := Registers[32];
            ClaimSeen := Registers[26];
            FOR k := 0 TO RingAt - 1 DO
                Registers[k] := 16#0000;
            END_FOR;
            Registers[26] := ClaimSeen;
            Registers[32] := Number;
            Registers[128] := Number;
            FOR k := 0 TO (RingAt - 256) / 10 - 1 DO
                Registers[265 + 10 * k] := 16#0001;
            END_FOR;

            FOR s := 0 TO Count - 1 DO
                n := Stations[s].Address;
                Registers[8 + n / 16] := Registers[8 + n / 16] OR SHL(DINT_TO_WORD(1), n MOD 16);
                LiveAt[s] := 256 + 10 * n;
                IF Compact THEN
                    LiveAt[s] := 256 + 10 * s;
                END_IF;
            END_FOR;

            (* A lane needs two pages at least. *)
            n := (RegisterCount - RingAt) / 125;
            LaneCount := MIN(Lanes, MIN(Count, n / 2));
            IF LaneCount &gt; 0 THEN
                Pages := n / LaneCount;
                FOR k := 0 TO LaneCount * Pages - 1 DO
                    Registers[RingAt + 125 * k + 2] := 16#0000;
                END_FOR;
            END_IF;
            FOR Lane := 0 TO 3 DO
                LaneSlot[Lane] := -1;
                LaneIdle[Lane] := 1000;
            END_FOR;

            Registers[4] := DINT_TO_WORD(160);
            Started := TRUE;
        END_IF;
    END_IF;

    (* Whatever happens below, your own commands go out unless they are replaced. *)
    FOR s := 0 TO MIN(StationCount, 62) - 1 DO
        FOR k := 0 TO 7 DO
            Stations[s].Command[k] := Stations[s].Own[k];
        END_FOR;
        IF Stations[s].Online AND R7_Low(Stations[s].Response[0]) = 32 THEN
            FOR k := 0 TO 7 DO
                Stations[s].Inputs[k] := Stations[s].Response[k];
            END_FOR;
        END_IF;
    END_FOR;
    IF NOT Started THEN
        RETURN;
    END_IF;

    CycleLow := (CycleLow + 1) MOD 65536;
    IF CycleLow = 0 THEN
        CycleHigh := (CycleHigh + 1) MOD 65536;
    END_IF;

    (* What this controller can do, and its state. *)
    MessageHookMissing := NOT Message.Wired;
    Bits := 16#0001;
    IF Message.Wired THEN
        Bits := Bits OR 16#0002;
    END_IF;
    IF GiveBack THEN
        Bits := Bits OR 16#0004;
    END_IF;
    IF LaneCount &gt; 0 THEN
        Bits := Bits OR 16#0008;
    END_IF;
    IF KeepIdentities THEN
        Bits := Bits OR 16#0010;
    END_IF;
    IF OnePc THEN
        Bits := Bits OR 16#0020;
    END_IF;
    IF AnswersInInputs THEN
        Bits := Bits OR 16#0040;
    END_IF;
    IF Compact THEN
        Bits := Bits OR 16#0080;
    END_IF;
    Registers[3] := Bits;
    Bits := 16#0000;
    IF NOT Maintenance THEN
        Bits := Bits OR 16#0001;
    END_IF;
    IF MessageHookMissing THEN
        Bits := Bits OR 16#0002;
    END_IF;
    Registers[5] := Bits;
    Registers[0] := 16#5237;
    Registers[1] := 16#4D33;
    Registers[2] := 16#0001;

    (* One PC at a time: a claim is granted if the mailbox is free, or is that PC's already. *)
    LeaseLeft := MAX(0, LeaseLeft - CycleUs);
    IF OnePc AND Registers[26] &lt;&gt; ClaimSeen THEN
        ClaimSeen := Registers[26];
        IF LeaseLeft = 0 OR (Registers[24] = Registers[28] AND Registers[25] = Registers[29]) THEN
            Registers[28] := Registers[24];
            Registers[29] := Registers[25];
            LeaseLeft := 5000000;
        END_IF;
    END_IF;
    IF LeaseLeft = 0 THEN
        Registers[28] := 16#0000;
        Registers[29] := 16#0000;
    END_IF;
    Registers[30] := DINT_TO_WORD(LeaseLeft / 1000);

    (* Each station: its live block, and its identity. *)
    ForeignStation := 0;
    FOR s := 0 TO Count - 1 DO
        Code := R7_Low(Stations[s].Response[0]);
        Alarm := R7_High(Stations[s].Response[1]) MOD 16;
        Displaced[s] := MAX(0, Displaced[s] - 1);
        CopyLeft[s] := MAX(0, CopyLeft[s] - CycleUs);

        (* A module that went away, or has lost its connection, may come back as another unit. *)
        IF NOT Stations[s].Online OR Alarm = 12 THEN
            IdStep[s] := 0;
            IdAge[s] := 0;
            CopyLeft[s] := 0;
        END_IF;

        (* No module takes a code above 20H or a watchdog in byte 1, so this is a drive. *)
        IF WORD_TO_DINT(Stations[s].Own[0]) &gt; 32 THEN
            Foreign[s] := TRUE;
        END_IF;
        IF Foreign[s] THEN
            ForeignStation := Stations[s].Address;
        END_IF;
        IF Foreign[s] OR NOT Maintenance THEN
            CopyLeft[s] := 0;
        END_IF;

        Bits := 16#0000;
        IF Compact THEN
            Bits := DINT_TO_WORD(256 * Stations[s].Address);
        END_IF;
        IF Stations[s].Online AND Code = 32 THEN
            Registers[LiveAt[s]] := DINT_TO_WORD(CycleLow);
            FOR k := 0 TO 7 DO
                Registers[LiveAt[s] + 1 + k] := Stations[s].Response[k];
            END_FOR;
            Registers[LiveAt[s] + 9] := Bits;
        ELSIF NOT Stations[s].Online OR Displaced[s] = 0 THEN
            Registers[LiveAt[s] + 9] := Bits OR 16#0001;
        END_IF;

        IF Running = 1 AND Slot = s THEN
            IdAge[s] := 0; (* the PC's command goes first *)
        ELSIF KeepIdentities AND IdStep[s] &lt; 7 AND NOT Foreign[s] AND Stations[s].Online
                AND (IdAge[s] &gt; 0 OR (Code = 32 AND Alarm &lt; 8)) THEN
            (* IDs 01H to 03H, then 06H in four parts. *)
            IF IdStep[s] &lt; 3 THEN
                Asked := DINT_TO_WORD(IdStep[s] + 1);
                Size := 16#0004;
                p := 22 * s + 2 * IdStep[s];
            ELSE
                Asked := DINT_TO_WORD(6 + 2048 * (IdStep[s] - 3));
                Size := 16#0008;
                p := 22 * s + 4 * IdStep[s] - 6;
            END_IF;

            IdAge[s] := IdAge[s] + 1;
            IF IdAge[s] &gt; 1 AND Code = 3 AND Alarm &lt; 8 AND (Stations[s].Response[1] AND 16#0004) &lt;&gt; 16#0000
                    AND Stations[s].Response[2] = Asked THEN
                FOR k := 0 TO WORD_TO_DINT(Size) / 2 - 1 DO
                    Identity[p + k] := Stations[s].Response[4 + k];
                END_FOR;
                IdStep[s] := IdStep[s] + 1;
                IdAge[s] := 1;
                IF IdStep[s] = 1 AND (Identity[22 * s] &lt;&gt; 16#0021 OR Identity[22 * s + 1] &lt;&gt; 16#0000) THEN
                    Foreign[s] := TRUE;
                END_IF;
            ELSIF IdAge[s] &gt; 8 + 500000 / CycleUs THEN
                IdStep[s] := 8;
            ELSE
                FOR k := 0 TO 7 DO
                    Stations[s].Command[k] := 16#0000;
                END_FOR;
                Stations[s].Command[0] := 16#0003;
                Stations[s].Command[2] := Asked;
                Stations[s].Command[3] := Size;
                Displaced[s] := 5;
            END_IF;
        END_IF;
    END_FOR;

    (* The sample buffer: each lane's ring of pages, and its history. *)
    FOR Lane := 0 TO LaneCount - 1 DO
        s := LaneSlot[Lane];
        FrozenLeft[Lane] := MAX(0, FrozenLeft[Lane] - CycleUs);
        IF s &gt;= 0 THEN
            Ready := Stations[s].Online AND R7_Low(Stations[s].Response[0]) = 32;
            HasData := Ready AND R7_High(Stations[s].Response[1]) MOD 16 &lt; 8;

            IF NOT Ready AND Stations[s].Online AND Displaced[s] &gt; 0 THEN
                LaneBroken[Lane] := TRUE; (* the cycle went to a command, and counts as missed *)
            ELSE
                Bits := 16#0200;
                IF HasData THEN
                    Bits := 16#0000;
                END_IF;
                p := RingAt + 125 * (Lane * Pages + LanePage[Lane]);
                n := R7_Low(Registers[p + 2]);
                IF n = 20 OR LaneBroken[Lane] OR (Registers[p + 2] AND 16#0200) &lt;&gt; Bits THEN
                    IF n &gt; 0 THEN
                        Registers[p + 2] := Registers[p + 2] OR 16#0100;
                        LanePage[Lane] := (LanePage[Lane] + 1) MOD Pages;
                        p := RingAt + 125 * (Lane * Pages + LanePage[Lane]);
                    END_IF;
                    n := 0;
                    Registers[p + 2] := Bits;
                    Registers[p] := DINT_TO_WORD(CycleLow);
                    Registers[p + 1] := DINT_TO_WORD(CycleHigh);
                    Registers[p + 3] := DINT_TO_WORD(Stations[s].Address);
                    LaneBroken[Lane] := FALSE;
                END_IF;
                FOR k := 0 TO 5 DO
                    Registers[p + 5 + 6 * n + k] := Stations[s].Response[2 + k];
                END_FOR;
                Registers[p + 4] := 16#0000;
                IF Ready THEN
                    Registers[p + 4] := Stations[s].Response[1];
                END_IF;
                Registers[p + 2] := Bits OR DINT_TO_WORD(n + 1);
            END_IF;

            IF FrozenLeft[Lane] &gt; 0 OR NOT HasData THEN
                HistoryBroken[Lane] := TRUE;
            ELSE
                IF HistoryBroken[Lane] THEN
                    HistoryCount[Lane] := 0;
                    HistoryBroken[Lane] := FALSE;
                END_IF;
                p := 6 * (2048 * Lane + HistoryNext[Lane]);
                FOR k := 0 TO 5 DO
                    History[p + k] := Stations[s].Response[2 + k];
                END_FOR;
                HistoryNext[Lane] := (HistoryNext[Lane] + 1) MOD 2048;
                HistoryCount[Lane] := MIN(2048, HistoryCount[Lane] + 1);
                HistoryLow[Lane] := CycleLow;
                HistoryHigh[Lane] := CycleHigh;
            END_IF;
        END_IF;
    END_FOR;

    (* A request that is under way. *)
    Result := -1;
    AnswerLength := 0;
    IF Running &lt;&gt; 0 THEN
        Age := Age + 1;
    END_IF;

    IF Running = 1 THEN
        (* A response lags behind its command, so one to an earlier command of the same code must have passed. *)
        Code := R7_Low(Request[0]);
        Alarm := R7_High(Stations[Slot].Response[1]) MOD 16;
        Ready := Age &gt;= 3 AND Stations[Slot].Online AND R7_Low(Stations[Slot].Response[0]) = Code
            AND (Code = 15 OR Alarm &gt;= 8 OR (Stations[Slot].Response[1] AND 16#0004) &lt;&gt; 16#0000)
            AND (Code &lt;&gt; 3 OR Alarm &gt;= 8 OR Stations[Slot].Response[2] = Request[2]);
        IF Ready THEN
            FOR k := 0 TO 7 DO
                Registers[131 + k] := Stations[Slot].Response[k];
            END_FOR;
            AnswerLength := 16;
            Result := 0;
        ELSIF Foreign[Slot] OR (NOT Maintenance AND Code &lt;&gt; 0 AND Code &lt;&gt; 3 AND Code &lt;&gt; 5) THEN
            Result := 3;
        ELSIF NOT Stations[Slot].Online THEN
            Result := 2;
        END_IF;
    ELSIF Running = 2 THEN
        IF NOT Stations[Slot].Online THEN
            Result := 2;
        ELSIF NOT Message.Send THEN
            Message.Send := NOT Message.Done AND NOT Message.Failed; (* once the hook has finished with the last one *)
        ELSIF Message.Done AND Message.ResponseLength &gt; 160 THEN
            Result := 4;
        ELSIF Message.Done THEN
            AnswerLength := MAX(0, Message.ResponseLength);
            FOR k := 0 TO (AnswerLength + 1) / 2 - 1 DO
                Registers[131 + k] := Message.Response[k];
            END_FOR;
            Result := 0;
        ELSIF Message.Failed THEN
            Result := 2;
        END_IF;
    END_IF;
    IF Running &lt;&gt; 0 AND Result &lt; 0 AND Age &gt; 750000 / CycleUs THEN
        Result := 2;
    END_IF;

    (* A new request. From here on, only its copy is used. *)
    IF Running = 0 AND Registers[32] &lt;&gt; 16#0000 AND Registers[32] &lt;&gt; Registers[128] THEN
        Number := Registers[32];
        Kind := WORD_TO_DINT(Registers[33]);
        Length := WORD_TO_DINT(Registers[35]);
        FOR k := 0 TO 79 DO
            Request[k] := Registers[36 + k];
        END_FOR;
        Slot := -1;
        FOR s := 0 TO Count - 1 DO
            IF Stations[s].Address = WORD_TO_DINT(Registers[34]) THEN
                Slot := s;
            END_IF;
        END_FOR;
        Lane := -1;
        FOR k := 0 TO LaneCount - 1 DO
            IF LaneSlot[k] = Slot THEN
                Lane := k;
            END_IF;
        END_FOR;
        Age := 0;
        IF LeaseLeft &gt; 0 THEN
            LeaseLeft := 5000000;
        END_IF;

        IF Slot &lt; 0 THEN
            Result := 1;
        ELSIF Length &gt; 160 THEN
            Result := 4;
        ELSIF (Kind = 1 OR Kind = 2) AND NOT Stations[Slot].Online THEN
            Result := 2; (* the unit that comes back may be another *)
        ELSIF Kind = 1 AND Length = 16 AND NOT Foreign[Slot] THEN
            Code := WORD_TO_DINT(Request[0]);
            IF Code = 0 OR Code = 3 OR Code = 5 OR (Maintenance AND Code &lt;= 32) THEN
                Running := 1;
            ELSE
                Result := 3;
            END_IF;
            IF Running = 1 AND Code = 32 AND Stations[Slot].Online THEN
                FOR k := 0 TO 7 DO
                    Copy[8 * Slot + k] := Request[k];
                END_FOR;
                CopyLeft[Slot] := 2000000;
            END_IF;
        ELSIF Kind = 2 AND Length &gt;= 12 AND Message.Wired AND NOT Foreign[Slot]
                AND Request[0] = DINT_TO_WORD(66 * 256 + Stations[Slot].Address)
                AND (Maintenance OR R7_OnlyReads(R7_Low(Request[2]), R7_High(Request[6]), R7_High(Request[7]))) THEN
            Message.Station := Stations[Slot].Address;
            Message.RequestLength := Length;
            FOR k := 0 TO 79 DO
                Message.Request[k] := Request[k];
            END_FOR;
            Running := 2;
        ELSIF Kind = 3 AND GiveBack THEN
            CopyLeft[Slot] := 0;
            Result := 0;
        ELSIF Kind = 4 AND KeepIdentities THEN
            (* As many records as fit, from this station on. *)
            p := 131;
            FOR s := Slot TO Count - 1 DO
                n := 0;
                FOR k := 0 TO 15 DO
                    IF IdStep[s] = 7 AND n = k AND Identity[22 * s + 6 + k] &lt;&gt; 16#0000 THEN
                        n := k + 1;
                    END_IF;
                END_FOR;
                IF p + 8 + n &gt; 211 THEN
                    EXIT;
                END_IF;
                Registers[p] := DINT_TO_WORD(Stations[s].Address);
                Registers[p + 1] := 16#FFFF;
                IF IdStep[s] = 7 THEN
                    Registers[p + 1] := DINT_TO_WORD(n);
                END_IF;
                FOR k := 0 TO 5 + n DO
                    Registers[p + 2 + k] := Identity[22 * s + k];
                END_FOR;
                p := p + 8 + n;
            END_FOR;
            AnswerLength := 2 * (p - 131);
            Result := 0;
        ELSIF Kind = 5 AND LaneCount &gt; 0 THEN
            (* The station keeps its lane, or gets the one that was asked for longest ago. *)
            IF Lane &lt; 0 THEN
                Lane := 0;
                FOR k := 1 TO LaneCount - 1 DO
                    IF LaneIdle[k] &gt; LaneIdle[Lane] THEN
                        Lane := k;
                    END_IF;
                END_FOR;
                LaneSlot[Lane] := Slot;
                LaneBroken[Lane] := TRUE;
                HistoryCount[Lane] := 0;
                FrozenLeft[Lane] := 0;
            END_IF;
            FOR k := 0 TO LaneCount - 1 DO
                LaneIdle[k] := MIN(30000, LaneIdle[k] + 1);
            END_FOR;
            LaneIdle[Lane] := 0;

            Registers[131] := DINT_TO_WORD(RingAt + 125 * Lane * Pages);
            Registers[132] := DINT_TO_WORD(Pages);
            Registers[133] := DINT_TO_WORD(LanePage[Lane]);
            Registers[134] := DINT_TO_WORD(CycleUs);
            Registers[135] := DINT_TO_WORD(CycleLow);
            Registers[136] := DINT_TO_WORD(CycleHigh);
            Registers[137] := DINT_TO_WORD(LaneCount);
            Registers[138] := DINT_TO_WORD(2048);
            AnswerLength := 16;
            Result := 0;
        ELSIF Kind = 6 AND Lane &gt;= 0 AND Length = 2 THEN
            FrozenLeft[Lane] := 5000000;
            IF Request[0] = 16#FFFE THEN
                FrozenLeft[Lane] := 0;
            END_IF;

            IF WORD_TO_DINT(Request[0]) &gt;= 65534 THEN
                Registers[131] := DINT_TO_WORD(HistoryCount[Lane]);
                AnswerLength := 2;
            ELSE
                (* Up to twelve samples, from the one that is p before the end. *)
                p := MAX(0, HistoryCount[Lane] - WORD_TO_DINT(Request[0]));
                n := MIN(12, p);
                k := HistoryLow[Lane] + 65536 - p + 1;
                Registers[131] := DINT_TO_WORD(k MOD 65536);
                Registers[132] := DINT_TO_WORD((HistoryHigh[Lane] + 65535 + k / 65536) MOD 65536);
                Registers[133] := DINT_TO_WORD(n);
                FOR k := 0 TO 6 * n - 1 DO
                    Registers[134 + k] := History[12288 * Lane + (6 * (HistoryNext[Lane] + 2048 - p) + k) MOD 12288];
                END_FOR;
                AnswerLength := 6 + 12 * n;
            END_IF;
            Result := 0;
        ELSE
            Result := 3;
        END_IF;
    END_IF;

    (* The answer. Its number comes last. *)
    IF Result &gt;= 0 THEN
        Registers[129] := DINT_TO_WORD(Result);
        Registers[130] := DINT_TO_WORD(AnswerLength);
        Registers[128] := Number;
        Running := 0;
        Message.Send := FALSE;
    END_IF;

    (* What goes out in place of your own commands. *)
    PcDrives := FALSE;
    FOR s := 0 TO Count - 1 DO
        PcDrives := PcDrives OR CopyLeft[s] &gt; 0;
        IF Running = 1 AND Slot = s THEN
            FOR k := 0 TO 7 DO
                Stations[s].Command[k] := Request[k];
            END_FOR;
            Displaced[s] := 5;
        ELSIF CopyLeft[s] &gt; 0 AND Stations[s].Command[0] = 16#0020 THEN
            FOR k := 0 TO 7 DO
                Stations[s].Command[k] := Copy[8 * s + k];
            END_FOR;
        END_IF;
    END_FOR;
</xhtml>
     </ST>
    </body>
   </pou>
  </pous>
 </types>
 <instances>
  <configurations/>
 </instances>
</project>
