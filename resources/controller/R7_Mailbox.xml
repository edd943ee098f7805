<?xml version="1.0" encoding="utf-8"?>
<!-- Generated from the Structured Text beside it; do not edit. -->
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
 <fileHeader companyName="R7 Studio" productName="R7 Studio" productVersion="1" creationDateTime="2026-12-20T00:00:00"/>
 <contentHeader name="R7_Mailbox">
  <Comment>The controller's side of R7 Studio's mailbox, in IEC 61131-3 Structured Text. docs/controller.md says how to wire it, and docs/mailbox.md what it does. It has not run on a physical controller. You call R7_Mailbox, which is the last block here. It calls the parts before it, each once in a cycle. If your code for hook 2 stands above that call, you also call R7_MessageGate. R7_Example.st is a whole program. Only R7_Sender changes what goes to a station, and only R7_MessageRelay sends a message. Each part declares the constants that it uses, so that no global variable is needed.</Comment>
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
    <documentation>
     <xhtml:p><![CDATA[The registers that the Modbus/TCP server serves. Lower the upper bound if the controller has fewer, and set RegisterCount to match.]]></xhtml:p>
    </documentation>
   </dataType>
   <dataType name="R7_Station">
    <baseType>
     <struct>
      <variable name="Address">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[yours: the station address, 3 to 239, rising from entry to entry]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Online">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[yours: the station answered in this cycle]]></xhtml:p>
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
        <xhtml:p><![CDATA[yours: the frame that it sent]]></xhtml:p>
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
        <xhtml:p><![CDATA[yours: the frame that your program wants to send]]></xhtml:p>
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
        <xhtml:p><![CDATA[the block's: the frame to send in its place]]></xhtml:p>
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
        <xhtml:p><![CDATA[the block's: the last DATA_RWA response without an alarm, for your program]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Fresh">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[the block's: Inputs came in this cycle]]></xhtml:p>
       </documentation>
      </variable>
     </struct>
    </baseType>
    <documentation>
     <xhtml:p><![CDATA[Hook 1. In a frame, byte 2k is the low half of word k.]]></xhtml:p>
    </documentation>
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
        <xhtml:p><![CDATA[yours: TRUE if your code sends these messages]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Send">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[the block's: send the request once when this rises]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Station">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[the block's]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="RequestLength">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[the block's: in bytes]]></xhtml:p>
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
        <xhtml:p><![CDATA[the block's]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Done">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[yours: a response has come, even an error response; cleared once Send has fallen]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Failed">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[yours: none will come; cleared once Send has fallen]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="ResponseLength">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[yours: in bytes]]></xhtml:p>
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
        <xhtml:p><![CDATA[yours]]></xhtml:p>
       </documentation>
      </variable>
     </struct>
    </baseType>
    <documentation>
     <xhtml:p><![CDATA[Hook 2.]]></xhtml:p>
    </documentation>
   </dataType>
   <dataType name="R7_Slot">
    <baseType>
     <struct>
      <variable name="LiveAt">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[its first live register]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Foreign">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[nothing is sent to it]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="OtherVendor">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="DriveLeft">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[DATA_RWA frames of yours that must pass before it no longer counts as a drive]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Unconnected">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="ConnectedByPc">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="Wanted">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[who has a frame to send in place of yours]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Want">
       <type>
        <array>
         <dimension lower="0" upper="7"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="SentAgo">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[cycles since that frame first went out; -1 before]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Sends">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[how often it has]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Lag">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[cycles after which a response can only be to it]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Answered">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[this cycle's response is its answer]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Quiet">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[cycles since any frame of yours was displaced]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="InRow">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[frames that were displaced in a row at that time]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Burst">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[frames in a row that the station needs for an answer]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="LastOwn">
       <type>
        <array>
         <dimension lower="0" upper="7"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="Delivered">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[how often LastOwn has had its turn]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="NeededUs">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[for how long every frame of yours has been needed]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="CopyLeft">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[microseconds for which the PC's DATA_RWA still holds]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Copy">
       <type>
        <array>
         <dimension lower="0" upper="7"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="Monitor">
       <type>
        <array>
         <dimension lower="0" upper="1"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml:p><![CDATA[an LC2's monitor outputs]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="IdStep">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[0 to 6 while it is being read]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Identity">
       <type>
        <array>
         <dimension lower="0" upper="21"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml:p><![CDATA[vendor, device and version in two words each, then the serial number]]></xhtml:p>
       </documentation>
      </variable>
     </struct>
    </baseType>
    <documentation>
     <xhtml:p><![CDATA[The block's own: what it knows of each station.]]></xhtml:p>
    </documentation>
   </dataType>
   <dataType name="R7_Slots">
    <baseType>
     <array>
      <dimension lower="0" upper="61"/>
      <baseType>
       <derived name="R7_Slot"/>
      </baseType>
     </array>
    </baseType>
   </dataType>
   <dataType name="R7_Box">
    <baseType>
     <struct>
      <variable name="Started">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="SetupError">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Count">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[StationCount, as it was at the start]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Compact">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[likewise]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="CycleUs">
       <type>
        <DINT/>
       </type>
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
      <variable name="Maintenance">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="MayDisplace">
       <type>
        <BOOL/>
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
       <documentation>
        <xhtml:p><![CDATA[in microseconds]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="RestartSeen">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[so that input is wired]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Starts">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[both count to 255, and tell a PC that its output was ended]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="KeyOffs">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Kind">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[of the request that is under way]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Internal">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[it is the block's own, and no PC waits for it]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Number">
       <type>
        <WORD/>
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
       <documentation>
        <xhtml:p><![CDATA[in bytes]]></xhtml:p>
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
      </variable>
      <variable name="AgeUs">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="IsWithHook">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[its message has been handed to hook 2]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Result">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Cause">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[of a result other than done]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="AnswerLength">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[in bytes]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Answer">
       <type>
        <array>
         <dimension lower="0" upper="79"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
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
       <documentation>
        <xhtml:p><![CDATA[of each lane]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="HistoryDepth">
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
        <xhtml:p><![CDATA[-1 if free]]></xhtml:p>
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
        <xhtml:p><![CDATA[how many requests ago it was asked for]]></xhtml:p>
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
        <xhtml:p><![CDATA[the last cycle is not in the ring]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="LaneIsNew">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <BOOL/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml:p><![CDATA[its history is another station's]]></xhtml:p>
       </documentation>
      </variable>
     </struct>
    </baseType>
    <documentation>
     <xhtml:p><![CDATA[The block's own: what its parts share.]]></xhtml:p>
    </documentation>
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
      <xhtml:p><![CDATA[
    R7_Low := WORD_TO_DINT(Value AND 16#00FF);
]]></xhtml:p>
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
      <xhtml:p><![CDATA[
    R7_High := WORD_TO_DINT(SHR(Value, 8));
]]></xhtml:p>
     </ST>
    </body>
   </pou>
   <pou name="R7_Flag" pouType="function">
    <interface>
     <returnType>
      <WORD/>
     </returnType>
     <inputVars>
      <variable name="Condition">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="Mask">
       <type>
        <WORD/>
       </type>
      </variable>
     </inputVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[
    R7_Flag := 16#0000;
    IF Condition THEN
        R7_Flag := Mask;
    END_IF;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[The mask if the condition holds, and otherwise no bit.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_Alarm" pouType="function">
    <interface>
     <returnType>
      <DINT/>
     </returnType>
     <inputVars>
      <variable name="CmdStat">
       <type>
        <WORD/>
       </type>
      </variable>
     </inputVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[
    R7_Alarm := R7_High(CmdStat) MOD 16;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[CMD_ALM, from word 1 of a response.]]></xhtml:p>
    </documentation>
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
     <localVars constant="true">
      <variable name="SUB_READ_MEMORY">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="SUB_VENDOR">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="127"/>
       </initialValue>
      </variable>
      <variable name="MODEL_LC2">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="MODEL_STYVS1">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="READ_AVERAGING">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="5"/>
       </initialValue>
      </variable>
      <variable name="READ_FILTER">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="10"/>
       </initialValue>
      </variable>
      <variable name="READ_EXCITATION">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="12"/>
       </initialValue>
      </variable>
      <variable name="READ_POINT_COUNT">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
      </variable>
      <variable name="READ_POINTS">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="6"/>
       </initialValue>
      </variable>
      <variable name="READ_BIAS">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="8"/>
       </initialValue>
      </variable>
      <variable name="READ_GAIN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="10"/>
       </initialValue>
      </variable>
      <variable name="READ_OFFSET">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="11"/>
       </initialValue>
      </variable>
      <variable name="READ_SPAN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="12"/>
       </initialValue>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    R7_OnlyReads := Subfunction = SUB_READ_MEMORY;
    IF Subfunction = SUB_VENDOR AND Model = MODEL_LC2 THEN
        R7_OnlyReads := Code = READ_AVERAGING OR Code = READ_FILTER OR Code = READ_EXCITATION;
    ELSIF Subfunction = SUB_VENDOR AND Model = MODEL_STYVS1 THEN
        R7_OnlyReads := Code = READ_POINT_COUNT OR Code = READ_POINTS OR Code = READ_BIAS OR Code = READ_GAIN
            OR Code = READ_OFFSET OR Code = READ_SPAN;
    END_IF;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Whether a message only reads, by its subfunction, model code and command.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_SetupCheck" pouType="functionBlock">
    <interface>
     <inputVars>
      <variable name="StationCount">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="CycleUs">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="RegisterCount">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Compact">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="Lanes">
       <type>
        <DINT/>
       </type>
      </variable>
     </inputVars>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Stations">
       <type>
        <derived name="R7_Stations"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Previous">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="PageCount">
       <type>
        <DINT/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="REG_LIVE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="256"/>
       </initialValue>
      </variable>
      <variable name="REG_RINGS">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2816"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[unless the layout is compact]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="LIVE_SIZE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="10"/>
       </initialValue>
      </variable>
      <variable name="MOST_STATIONS">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="62"/>
       </initialValue>
      </variable>
      <variable name="MOST_LANES">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
      </variable>
      <variable name="PAGE_SIZE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="125"/>
       </initialValue>
      </variable>
      <variable name="LOWEST_ADDRESS">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="3"/>
       </initialValue>
      </variable>
      <variable name="HIGHEST_ADDRESS">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="239"/>
       </initialValue>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    Box.SetupError := 0;
    Box.Compact := Compact;
    Box.Count := StationCount;
    IF StationCount < 1 OR StationCount > MOST_STATIONS THEN
        Box.SetupError := 1;
        Box.Count := 0;
    END_IF;

    Previous := LOWEST_ADDRESS - 1;
    FOR i := 0 TO Box.Count - 1 DO
        IF Stations[i].Address <= Previous OR Stations[i].Address > HIGHEST_ADDRESS THEN
            Box.SetupError := 2;
        END_IF;
        Previous := Stations[i].Address;
    END_FOR;

    IF CycleUs < 125 OR CycleUs > 64000 THEN
        Box.SetupError := 3;
    END_IF;

    Box.RingAt := REG_RINGS;
    IF Compact THEN
        Box.RingAt := REG_LIVE + LIVE_SIZE * Box.Count;
    END_IF;
    IF RegisterCount < Box.RingAt OR RegisterCount > 65536 THEN
        Box.SetupError := 4;
    END_IF;
    IF Lanes < 0 OR Lanes > MOST_LANES THEN
        Box.SetupError := 5;
    END_IF;

    (* A lane needs two pages at least. *)
    PageCount := MAX(0, RegisterCount - Box.RingAt) / PAGE_SIZE;
    Box.LaneCount := MIN(Lanes, MIN(Box.Count, PageCount / 2));
    Box.Pages := PageCount / MAX(1, Box.LaneCount);
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Checks the set-up. Box.SetupError says what is wrong with it.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_Start" pouType="functionBlock">
    <interface>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Slots">
       <type>
        <derived name="R7_Slots"/>
       </type>
      </variable>
      <variable name="Stations">
       <type>
        <derived name="R7_Stations"/>
       </type>
      </variable>
      <variable name="Registers">
       <type>
        <derived name="R7_Registers"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Address">
       <type>
        <DINT/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="REG_LONGEST">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
      </variable>
      <variable name="REG_CAUSE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="7"/>
       </initialValue>
      </variable>
      <variable name="REG_STATIONS">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="8"/>
       </initialValue>
      </variable>
      <variable name="REG_CLAIM">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="26"/>
       </initialValue>
      </variable>
      <variable name="REG_REQUEST_NUMBER">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="32"/>
       </initialValue>
      </variable>
      <variable name="REG_ANSWER_NUMBER">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="128"/>
       </initialValue>
      </variable>
      <variable name="REG_RESULT">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="129"/>
       </initialValue>
      </variable>
      <variable name="REG_LIVE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="256"/>
       </initialValue>
      </variable>
      <variable name="LIVE_SIZE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="10"/>
       </initialValue>
      </variable>
      <variable name="LIVE_FLAG">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="9"/>
       </initialValue>
      </variable>
      <variable name="MOST_BYTES">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="160"/>
       </initialValue>
      </variable>
      <variable name="MOST_LANES">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
      </variable>
      <variable name="KIND_NONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="RESULT_NO_ANSWER">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_RESTART">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="12"/>
       </initialValue>
      </variable>
      <variable name="WANT_NOTHING">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="MONITOR_ON">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="MONITOR_TO_CANCEL">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="PAGE_SIZE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="125"/>
       </initialValue>
      </variable>
      <variable name="LONG_AGO">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1000"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[where counts of cycles stop]]></xhtml:p>
       </documentation>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    (* What a PC wrote before this start counts as dealt with, and as unanswered. *)
    Box.Number := Registers[REG_REQUEST_NUMBER];
    Box.ClaimSeen := Registers[REG_CLAIM];
    Box.Kind := KIND_NONE;
    Box.LeaseLeft := 0;
    Box.Starts := (Box.Starts + 1) MOD 256;
    FOR k := 0 TO Box.RingAt - 1 DO
        Registers[k] := 16#0000;
    END_FOR;
    Registers[REG_LONGEST] := DINT_TO_WORD(MOST_BYTES);
    Registers[REG_CLAIM] := Box.ClaimSeen;
    Registers[REG_REQUEST_NUMBER] := Box.Number;
    Registers[REG_RESULT] := DINT_TO_WORD(RESULT_NO_ANSWER);
    Registers[REG_CAUSE] := DINT_TO_WORD(CAUSE_RESTART);
    Registers[REG_ANSWER_NUMBER] := Box.Number;
    FOR k := 0 TO (Box.RingAt - REG_LIVE) / LIVE_SIZE - 1 DO
        Registers[REG_LIVE + LIVE_SIZE * k + LIVE_FLAG] := 16#0001;
    END_FOR;

    FOR i := 0 TO Box.Count - 1 DO
        Address := Stations[i].Address;
        k := REG_STATIONS + Address / 16;
        Registers[k] := Registers[k] OR SHL(DINT_TO_WORD(1), Address MOD 16);
        Slots[i].LiveAt := REG_LIVE + LIVE_SIZE * Address;
        IF Box.Compact THEN
            Slots[i].LiveAt := REG_LIVE + LIVE_SIZE * i;
        END_IF;

        Slots[i].OtherVendor := FALSE;
        Slots[i].ConnectedByPc := FALSE;
        Slots[i].Wanted := WANT_NOTHING;
        Slots[i].SentAgo := -1;
        Slots[i].Quiet := LONG_AGO;
        Slots[i].Burst := 1;
        Slots[i].Delivered := 0;
        Slots[i].NeededUs := 0;
        Slots[i].CopyLeft := 0;
        Slots[i].IdStep := 0;
        FOR k := 0 TO 1 DO
            IF Slots[i].Monitor[k] = MONITOR_ON THEN
                Slots[i].Monitor[k] := MONITOR_TO_CANCEL;
            END_IF;
        END_FOR;
    END_FOR;

    FOR k := 0 TO Box.LaneCount * Box.Pages - 1 DO
        Registers[Box.RingAt + PAGE_SIZE * k + 2] := 16#0000; (* the page's count of samples *)
    END_FOR;
    FOR k := 0 TO MOST_LANES - 1 DO
        Box.LaneSlot[k] := -1;
        Box.LaneIdle[k] := LONG_AGO;
        Box.LanePage[k] := 0;
    END_FOR;
    Box.Started := TRUE;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Starts afresh. Nothing that was waiting, driven or known before the start outlives it.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_Header" pouType="functionBlock">
    <interface>
     <inputVars>
      <variable name="MessageHook">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="GiveBack">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="KeepIdentities">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="OnePc">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="AnswersInInputs">
       <type>
        <BOOL/>
       </type>
      </variable>
     </inputVars>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Registers">
       <type>
        <derived name="R7_Registers"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="IsOwner">
       <type>
        <BOOL/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="REG_SIGNATURE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="REG_VERSION">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="REG_FLAGS">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="3"/>
       </initialValue>
      </variable>
      <variable name="REG_STATE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="5"/>
       </initialValue>
      </variable>
      <variable name="REG_ENDINGS">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="6"/>
       </initialValue>
      </variable>
      <variable name="REG_MARK">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="24"/>
       </initialValue>
      </variable>
      <variable name="REG_CLAIM">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="26"/>
       </initialValue>
      </variable>
      <variable name="REG_OWNER">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="28"/>
       </initialValue>
      </variable>
      <variable name="REG_LEASE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="30"/>
       </initialValue>
      </variable>
      <variable name="LEASE_US">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="5000000"/>
       </initialValue>
      </variable>
      <variable name="RELAYS_COMMANDS">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0001"/>
       </initialValue>
      </variable>
      <variable name="RELAYS_MESSAGES">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0002"/>
       </initialValue>
      </variable>
      <variable name="GIVES_BACK">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0004"/>
       </initialValue>
      </variable>
      <variable name="BUFFERS_SAMPLES">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0008"/>
       </initialValue>
      </variable>
      <variable name="KEEPS_IDENTITIES">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0010"/>
       </initialValue>
      </variable>
      <variable name="ADMITS_ONE_PC">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0020"/>
       </initialValue>
      </variable>
      <variable name="ANSWERS_IN_INPUTS">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0040"/>
       </initialValue>
      </variable>
      <variable name="IS_COMPACT">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0080"/>
       </initialValue>
      </variable>
      <variable name="MAINTENANCE_OFF">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0001"/>
       </initialValue>
      </variable>
      <variable name="HOOK_MISSING">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0002"/>
       </initialValue>
      </variable>
      <variable name="RESTART_UNWIRED">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0004"/>
       </initialValue>
      </variable>
      <variable name="TELLS_CAUSES">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0008"/>
       </initialValue>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    Registers[REG_FLAGS] := R7_Flag(Box.MayDisplace, RELAYS_COMMANDS) OR R7_Flag(MessageHook, RELAYS_MESSAGES)
        OR R7_Flag(GiveBack, GIVES_BACK) OR R7_Flag(Box.LaneCount > 0, BUFFERS_SAMPLES)
        OR R7_Flag(KeepIdentities, KEEPS_IDENTITIES) OR R7_Flag(OnePc, ADMITS_ONE_PC)
        OR R7_Flag(AnswersInInputs, ANSWERS_IN_INPUTS) OR R7_Flag(Box.Compact, IS_COMPACT);
    Registers[REG_STATE] := R7_Flag(NOT Box.Maintenance, MAINTENANCE_OFF) OR R7_Flag(NOT MessageHook, HOOK_MISSING)
        OR R7_Flag(NOT Box.RestartSeen, RESTART_UNWIRED) OR TELLS_CAUSES;
    Registers[REG_ENDINGS] := DINT_TO_WORD(256 * Box.KeyOffs + Box.Starts);
    Registers[REG_SIGNATURE] := 16#5237;
    Registers[REG_SIGNATURE + 1] := 16#4D33;
    Registers[REG_VERSION] := 16#0001;

    (* A claim is granted if the mailbox is free, or is that PC's already. *)
    Box.LeaseLeft := MAX(0, Box.LeaseLeft - Box.CycleUs);
    IF OnePc AND Registers[REG_CLAIM] <> Box.ClaimSeen THEN
        Box.ClaimSeen := Registers[REG_CLAIM];
        IsOwner := Registers[REG_MARK] = Registers[REG_OWNER] AND Registers[REG_MARK + 1] = Registers[REG_OWNER + 1];
        IF Box.LeaseLeft = 0 OR IsOwner THEN
            Registers[REG_OWNER] := Registers[REG_MARK];
            Registers[REG_OWNER + 1] := Registers[REG_MARK + 1];
            Box.LeaseLeft := LEASE_US;
        END_IF;
    END_IF;
    IF Box.LeaseLeft = 0 THEN
        Registers[REG_OWNER] := 16#0000;
        Registers[REG_OWNER + 1] := 16#0000;
    END_IF;
    Registers[REG_LEASE] := DINT_TO_WORD(Box.LeaseLeft / 1000);
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Says what this controller can do, and admits one PC at a time.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_Listener" pouType="functionBlock">
    <interface>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Slots">
       <type>
        <derived name="R7_Slots"/>
       </type>
      </variable>
      <variable name="Stations">
       <type>
        <derived name="R7_Stations"/>
       </type>
      </variable>
      <variable name="Registers">
       <type>
        <derived name="R7_Registers"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Code">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="HasAlarm">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="IsLost">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="IsReady">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="IsEcho">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="Tag">
       <type>
        <WORD/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="LIVE_FLAG">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="9"/>
       </initialValue>
      </variable>
      <variable name="CMD_ID_RD">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="3"/>
       </initialValue>
      </variable>
      <variable name="CMD_CONNECT">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="14"/>
       </initialValue>
      </variable>
      <variable name="CMD_DISCONNECT">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="15"/>
       </initialValue>
      </variable>
      <variable name="CMD_DATA_RWA">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="32"/>
       </initialValue>
      </variable>
      <variable name="FIRST_ALARM">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="8"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[lower values of CMD_ALM are warnings]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="PHASE_ERROR">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="12"/>
       </initialValue>
      </variable>
      <variable name="LONGEST_LAG">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[cycles from a command to its response]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="LONG_AGO">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1000"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[where counts of cycles stop]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="CMDRDY">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0004"/>
       </initialValue>
      </variable>
      <variable name="DRIVE_FRAMES">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="32"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[a drive's watchdog stays at 0 for fewer]]></xhtml:p>
       </documentation>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    FOR i := 0 TO Box.Count - 1 DO
        Code := R7_Low(Stations[i].Response[0]);
        HasAlarm := R7_Alarm(Stations[i].Response[1]) >= FIRST_ALARM;
        IsLost := NOT Stations[i].Online OR R7_Alarm(Stations[i].Response[1]) = PHASE_ERROR;
        Slots[i].Quiet := MIN(LONG_AGO, Slots[i].Quiet + 1);
        Slots[i].CopyLeft := MAX(0, Slots[i].CopyLeft - Box.CycleUs);

        (* A module that went away, or has lost its connection, may come back as another unit. *)
        IF IsLost THEN
            Slots[i].IdStep := 0;
            Slots[i].OtherVendor := FALSE;
            Slots[i].CopyLeft := 0;
        END_IF;
        IF Stations[i].Online AND (Code = CMD_DATA_RWA OR IsLost) THEN
            Slots[i].Unconnected := IsLost;
        END_IF;
        IF NOT Stations[i].Online OR R7_Low(Stations[i].Own[0]) = CMD_CONNECT THEN
            Slots[i].ConnectedByPc := FALSE;
        END_IF;

        (* No module takes a code above DATA_RWA or a watchdog in byte 1, so that is a drive. *)
        IF WORD_TO_DINT(Stations[i].Own[0]) > CMD_DATA_RWA THEN
            Slots[i].DriveLeft := DRIVE_FRAMES;
        ELSIF WORD_TO_DINT(Stations[i].Own[0]) = CMD_DATA_RWA THEN
            Slots[i].DriveLeft := MAX(0, Slots[i].DriveLeft - 1);
        END_IF;
        Slots[i].Foreign := Slots[i].OtherVendor OR Slots[i].DriveLeft > 0;

        (* Whether this is the answer to the frame that went out in place of yours. *)
        IF Slots[i].SentAgo >= 0 THEN
            Slots[i].SentAgo := MIN(LONG_AGO, Slots[i].SentAgo + 1);
        END_IF;
        IsReady := Code = CMD_DISCONNECT OR HasAlarm OR (Stations[i].Response[1] AND CMDRDY) <> 16#0000;
        IsEcho := Code = R7_Low(Slots[i].Want[0])
            AND (Code <> CMD_ID_RD OR HasAlarm OR Stations[i].Response[2] = Slots[i].Want[2]);
        Slots[i].Answered := Stations[i].Online AND Slots[i].SentAgo >= Slots[i].Lag AND IsReady AND IsEcho;

        Tag := R7_Flag(Box.Compact, DINT_TO_WORD(256 * Stations[i].Address));
        IF Stations[i].Online AND Code = CMD_DATA_RWA THEN
            Registers[Slots[i].LiveAt] := DINT_TO_WORD(Box.CycleLow);
            FOR k := 0 TO 7 DO
                Registers[Slots[i].LiveAt + 1 + k] := Stations[i].Response[k];
            END_FOR;
            Registers[Slots[i].LiveAt + LIVE_FLAG] := Tag;
        ELSIF NOT Stations[i].Online OR Slots[i].Quiet > LONGEST_LAG THEN
            Registers[Slots[i].LiveAt + LIVE_FLAG] := Tag OR 16#0001;
        END_IF;
    END_FOR;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Looks at each station's response, and fills its live registers.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_IdentityReader" pouType="functionBlock">
    <interface>
     <inputVars>
      <variable name="KeepIdentities">
       <type>
        <BOOL/>
       </type>
      </variable>
     </inputVars>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Slots">
       <type>
        <derived name="R7_Slots"/>
       </type>
      </variable>
      <variable name="Stations">
       <type>
        <derived name="R7_Stations"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Asked">
       <type>
        <WORD/>
       </type>
      </variable>
      <variable name="Size">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="First">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="HasEnded">
       <type>
        <BOOL/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="CMD_ID_RD">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="3"/>
       </initialValue>
      </variable>
      <variable name="FIRST_ALARM">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="8"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[lower values of CMD_ALM are warnings]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="WANT_NOTHING">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="WANT_IDENTITY">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="ID_KNOWN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="7"/>
       </initialValue>
      </variable>
      <variable name="ID_GIVEN_UP">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="8"/>
       </initialValue>
      </variable>
      <variable name="ID_SERIAL">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="6"/>
       </initialValue>
      </variable>
      <variable name="SERIAL_STEP">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="3"/>
       </initialValue>
      </variable>
      <variable name="MG_VENDOR">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0021"/>
       </initialValue>
      </variable>
      <variable name="MOST_SENDS">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="32"/>
       </initialValue>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    FOR i := 0 TO Box.Count - 1 DO
        IF Slots[i].IdStep < SERIAL_STEP THEN
            Asked := DINT_TO_WORD(Slots[i].IdStep + 1);
            Size := 4;
            First := 2 * Slots[i].IdStep;
        ELSE
            Asked := DINT_TO_WORD(ID_SERIAL + 256 * 8 * (Slots[i].IdStep - SERIAL_STEP));
            Size := 8;
            First := 2 * SERIAL_STEP + 4 * (Slots[i].IdStep - SERIAL_STEP);
        END_IF;

        IF Slots[i].Wanted = WANT_NOTHING THEN
            IF KeepIdentities AND Slots[i].IdStep < ID_KNOWN AND Stations[i].Fresh AND NOT Slots[i].Foreign THEN
                FOR k := 0 TO 7 DO
                    Slots[i].Want[k] := 16#0000;
                END_FOR;
                Slots[i].Want[0] := DINT_TO_WORD(CMD_ID_RD);
                Slots[i].Want[2] := Asked;
                Slots[i].Want[3] := DINT_TO_WORD(Size);
                Slots[i].Wanted := WANT_IDENTITY;
                Slots[i].SentAgo := -1;
            END_IF;
        ELSIF Slots[i].Wanted = WANT_IDENTITY THEN
            IF NOT KeepIdentities OR NOT Stations[i].Online OR Slots[i].Unconnected OR Slots[i].Want[2] <> Asked THEN
                Slots[i].Wanted := WANT_NOTHING;
            ELSIF Slots[i].Answered AND R7_Alarm(Stations[i].Response[1]) < FIRST_ALARM THEN
                FOR k := First TO 21 DO
                    Slots[i].Identity[k] := 16#0000;
                END_FOR;
                HasEnded := FALSE;
                FOR k := 0 TO Size / 2 - 1 DO
                    Slots[i].Identity[First + k] := Stations[i].Response[4 + k];
                    HasEnded := HasEnded OR R7_High(Stations[i].Response[4 + k]) = 0;
                END_FOR;

                Slots[i].Wanted := WANT_NOTHING;
                Slots[i].OtherVendor := Slots[i].Identity[0] <> MG_VENDOR OR Slots[i].Identity[1] <> 16#0000;
                IF HasEnded AND Slots[i].IdStep >= SERIAL_STEP THEN
                    Slots[i].IdStep := ID_KNOWN;
                ELSE
                    Slots[i].IdStep := Slots[i].IdStep + 1;
                END_IF;
            ELSIF Slots[i].SentAgo >= 0 AND Slots[i].Sends > MOST_SENDS THEN
                Slots[i].Wanted := WANT_NOTHING;
                Slots[i].IdStep := ID_GIVEN_UP;
            END_IF;
        END_IF;
    END_FOR;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Reads each station's vendor, device code and version, and then its serial number in parts of eight bytes.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_MonitorGuard" pouType="functionBlock">
    <interface>
     <inputVars>
      <variable name="MessageHook">
       <type>
        <BOOL/>
       </type>
      </variable>
     </inputVars>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Slots">
       <type>
        <derived name="R7_Slots"/>
       </type>
      </variable>
      <variable name="Stations">
       <type>
        <derived name="R7_Stations"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Channel">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Due">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[2 * slot + channel, or -1]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Last">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[the one that was tried last]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="PauseLeft">
       <type>
        <DINT/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="KIND_NONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="KIND_MESSAGE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="RESULT_OPEN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="-1"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[there is none yet]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="MONITOR_ON">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="MONITOR_TO_CANCEL">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="MESSAGE_FUNCTION">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="66"/>
       </initialValue>
      </variable>
      <variable name="SUB_VENDOR">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="127"/>
       </initialValue>
      </variable>
      <variable name="MODEL_LC2">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="LC2_CANCEL_MONITOR">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="7"/>
       </initialValue>
      </variable>
      <variable name="RETRY_US">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1000000"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[after a failure, so that PCs have their turn]]></xhtml:p>
       </documentation>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    Due := -1;
    FOR i := Box.Count - 1 TO 0 BY -1 DO
        FOR Channel := 1 TO 0 BY -1 DO
            IF Slots[i].Monitor[Channel] = MONITOR_ON AND NOT Box.Maintenance THEN
                Slots[i].Monitor[Channel] := MONITOR_TO_CANCEL;
            END_IF;
            (* The next after the last, so that one which keeps failing holds up no other. *)
            IF Slots[i].Monitor[Channel] = MONITOR_TO_CANCEL AND Stations[i].Online AND NOT Slots[i].Foreign
                    AND (Due <= Last OR 2 * i + Channel > Last) THEN
                Due := 2 * i + Channel;
            END_IF;
        END_FOR;
    END_FOR;

    IF Box.Kind <> KIND_NONE THEN
        RETURN;
    END_IF;
    PauseLeft := MAX(0, PauseLeft - Box.CycleUs);
    IF Slots[Last / 2].Monitor[Last MOD 2] <> MONITOR_TO_CANCEL THEN
        PauseLeft := 0;
    END_IF;

    IF Due >= 0 AND PauseLeft = 0 AND MessageHook THEN
        Last := Due;
        PauseLeft := RETRY_US;
        Box.Kind := KIND_MESSAGE;
        Box.Internal := TRUE;
        Box.IsWithHook := FALSE;
        Box.Slot := Due / 2;
        Box.AgeUs := 0;
        Box.Result := RESULT_OPEN;

        Box.Length := 16;
        Box.Request[0] := DINT_TO_WORD(256 * MESSAGE_FUNCTION + Stations[Box.Slot].Address);
        Box.Request[1] := 16#0000;
        Box.Request[2] := DINT_TO_WORD(SUB_VENDOR);
        Box.Request[3] := 16#2100; (* the protocol ID *)
        Box.Request[4] := 16#0000;
        Box.Request[5] := 16#0400; (* four bytes follow *)
        Box.Request[6] := DINT_TO_WORD(256 * MODEL_LC2);
        Box.Request[7] := DINT_TO_WORD(256 * LC2_CANCEL_MONITOR + 1 + Due MOD 2);
    END_IF;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Cancels an LC2's monitor output once the key is off, or after a restart. Until then, your program sees a false load.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_Intake" pouType="functionBlock">
    <interface>
     <inputVars>
      <variable name="GiveBack">
       <type>
        <BOOL/>
       </type>
      </variable>
     </inputVars>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Slots">
       <type>
        <derived name="R7_Slots"/>
       </type>
      </variable>
      <variable name="Stations">
       <type>
        <derived name="R7_Stations"/>
       </type>
      </variable>
      <variable name="Registers">
       <type>
        <derived name="R7_Registers"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="IsNew">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="IsWithdrawn">
       <type>
        <BOOL/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="REG_REQUEST_NUMBER">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="32"/>
       </initialValue>
      </variable>
      <variable name="REG_KIND">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="33"/>
       </initialValue>
      </variable>
      <variable name="REG_STATION">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="34"/>
       </initialValue>
      </variable>
      <variable name="REG_LENGTH">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="35"/>
       </initialValue>
      </variable>
      <variable name="REG_REQUEST">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="36"/>
       </initialValue>
      </variable>
      <variable name="REG_ANSWER_NUMBER">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="128"/>
       </initialValue>
      </variable>
      <variable name="MOST_BYTES">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="160"/>
       </initialValue>
      </variable>
      <variable name="KIND_NONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="KIND_MESSAGE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="KIND_GIVE_BACK">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="3"/>
       </initialValue>
      </variable>
      <variable name="RESULT_OPEN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="-1"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[there is none yet]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="RESULT_DONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="RESULT_NO_STATION">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="RESULT_NO_ANSWER">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="RESULT_TOO_LONG">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_NONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_WITHDRAWN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="13"/>
       </initialValue>
      </variable>
      <variable name="LEASE_US">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="5000000"/>
       </initialValue>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    IsNew := Box.Kind = KIND_NONE AND Registers[REG_REQUEST_NUMBER] <> 16#0000
        AND Registers[REG_REQUEST_NUMBER] <> Registers[REG_ANSWER_NUMBER];
    IF IsNew THEN
        Box.Number := Registers[REG_REQUEST_NUMBER];
        Box.Kind := WORD_TO_DINT(Registers[REG_KIND]);
        Box.Internal := FALSE;
        Box.IsWithHook := FALSE;
        Box.Cause := CAUSE_NONE;
        Box.Length := WORD_TO_DINT(Registers[REG_LENGTH]);
        FOR i := 0 TO MOST_BYTES / 2 - 1 DO
            Box.Request[i] := Registers[REG_REQUEST + i];
        END_FOR;
        Box.Slot := -1;
        FOR i := 0 TO Box.Count - 1 DO
            IF Stations[i].Address = WORD_TO_DINT(Registers[REG_STATION]) THEN
                Box.Slot := i;
            END_IF;
        END_FOR;
        Box.AgeUs := 0;
        Box.AnswerLength := 0;
        IF Box.LeaseLeft > 0 THEN
            Box.LeaseLeft := LEASE_US;
        END_IF;

        Box.Result := RESULT_OPEN;
        IF Box.Slot < 0 THEN
            Box.Result := RESULT_NO_STATION;
        ELSIF Box.Length > MOST_BYTES THEN
            Box.Result := RESULT_TOO_LONG;
        ELSIF Box.Kind = KIND_GIVE_BACK AND GiveBack THEN
            Slots[Box.Slot].CopyLeft := 0;
            Box.Result := RESULT_DONE;
        END_IF;
        IF Box.Kind = KIND_NONE THEN
            Box.Kind := -1; (* like any other unknown kind, it must get an answer *)
        END_IF;
    END_IF;

    (* A PC that has given up turns its request into a give-back with a length. The controller has then stood still,
       for all that we know, and anything may have happened. *)
    IsWithdrawn := Box.Kind <> KIND_NONE AND NOT Box.Internal AND WORD_TO_DINT(Registers[REG_KIND]) = KIND_GIVE_BACK
        AND Registers[REG_LENGTH] <> 16#0000;
    IF IsWithdrawn THEN
        FOR i := 0 TO Box.Count - 1 DO
            Slots[i].CopyLeft := 0;
            Slots[i].IdStep := 0;
        END_FOR;
    END_IF;

    (* Nobody waits any more for a message that still has to go, once another number stands in its place. *)
    IF IsWithdrawn OR (Box.Kind = KIND_MESSAGE AND NOT Box.Internal AND NOT Box.IsWithHook
            AND Registers[REG_REQUEST_NUMBER] <> Box.Number) THEN
        Box.Result := RESULT_NO_ANSWER;
        Box.Cause := CAUSE_WITHDRAWN;
    END_IF;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Takes a PC's new request, or its withdrawal of one. Every other part uses only the copy in Box.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_CommandRelay" pouType="functionBlock">
    <interface>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Slots">
       <type>
        <derived name="R7_Slots"/>
       </type>
      </variable>
      <variable name="Stations">
       <type>
        <derived name="R7_Stations"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Code">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="OnlyReads">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="IsRun">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="Obstacle">
       <type>
        <DINT/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="KIND_COMMAND">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="RESULT_OPEN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="-1"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[there is none yet]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="RESULT_DONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="RESULT_NO_ANSWER">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="RESULT_REFUSED">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="3"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_NONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_KEY">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_NEVER_DISPLACE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_FOREIGN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="3"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_NO_FREE_FRAME">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_STATION_IS_RUN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="6"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_UNKNOWN_REQUEST">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="7"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_OFF_LINE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="8"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_NO_RESPONSE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="9"/>
       </initialValue>
      </variable>
      <variable name="CMD_NOP">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="CMD_ID_RD">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="3"/>
       </initialValue>
      </variable>
      <variable name="CMD_ALM_RD">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="5"/>
       </initialValue>
      </variable>
      <variable name="CMD_CONNECT">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="14"/>
       </initialValue>
      </variable>
      <variable name="CMD_DISCONNECT">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="15"/>
       </initialValue>
      </variable>
      <variable name="CMD_DATA_RWA">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="32"/>
       </initialValue>
      </variable>
      <variable name="WANT_PC">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="COPY_US">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2000000"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[for which a PC's DATA_RWA stands in for yours]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="COMMAND_LIMIT_US">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="750000"/>
       </initialValue>
      </variable>
      <variable name="CONTROL_BITS">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#FF3F"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[CMD_CTRL without CMD_ID; ALM_CLR is among them]]></xhtml:p>
       </documentation>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    IF Box.Kind <> KIND_COMMAND OR Box.Result <> RESULT_OPEN THEN
        RETURN;
    END_IF;

    (* This is judged in every cycle, since the key may go off meanwhile. *)
    i := Box.Slot;
    Code := WORD_TO_DINT(Box.Request[0]);
    OnlyReads := (Code = CMD_NOP OR Code = CMD_ID_RD OR Code = CMD_ALM_RD) AND (Box.Request[1] AND CONTROL_BITS) = 16#0000;
    IsRun := R7_Low(Stations[i].Own[0]) = CMD_DATA_RWA AND NOT Slots[i].ConnectedByPc;

    (* The key comes after whatever turning it would not mend. *)
    IF Box.Length <> 16 OR Code > CMD_DATA_RWA THEN
        Obstacle := CAUSE_UNKNOWN_REQUEST;
    ELSIF Slots[i].Foreign THEN
        Obstacle := CAUSE_FOREIGN;
    ELSIF NOT Box.MayDisplace THEN
        Obstacle := CAUSE_NEVER_DISPLACE;
    ELSIF Code = CMD_DISCONNECT AND IsRun THEN
        Obstacle := CAUSE_STATION_IS_RUN;
    ELSIF NOT Box.Maintenance AND NOT OnlyReads THEN
        Obstacle := CAUSE_KEY;
    ELSIF NOT Box.Maintenance AND Slots[i].NeededUs >= COMMAND_LIMIT_US THEN
        Obstacle := CAUSE_NO_FREE_FRAME;
    ELSE
        Obstacle := CAUSE_NONE;
    END_IF;

    IF Slots[i].Wanted = WANT_PC AND Slots[i].Answered THEN
        FOR k := 0 TO 7 DO
            Box.Answer[k] := Stations[i].Response[k];
        END_FOR;
        Box.AnswerLength := 16;
        Box.Result := RESULT_DONE;
        IF Code = CMD_DISCONNECT THEN
            Slots[i].ConnectedByPc := FALSE;
        END_IF;
    ELSIF NOT Stations[i].Online THEN
        Box.Result := RESULT_NO_ANSWER; (* the unit that comes back may be another *)
        Box.Cause := CAUSE_OFF_LINE;
    ELSIF Obstacle <> CAUSE_NONE THEN
        Box.Result := RESULT_REFUSED;
        Box.Cause := Obstacle;
    ELSIF Slots[i].Wanted <> WANT_PC THEN
        Slots[i].Wanted := WANT_PC;
        Slots[i].SentAgo := -1;
        FOR k := 0 TO 7 DO
            Slots[i].Want[k] := Box.Request[k];
        END_FOR;

        IF Code = CMD_DATA_RWA THEN
            FOR k := 0 TO 7 DO
                Slots[i].Copy[k] := Box.Request[k];
            END_FOR;
            Slots[i].CopyLeft := COPY_US;
        ELSIF Code = CMD_CONNECT AND Slots[i].Unconnected THEN
            Slots[i].ConnectedByPc := TRUE;
        END_IF;
    ELSIF Box.AgeUs > COMMAND_LIMIT_US AND Slots[i].SentAgo < 0 THEN
        Box.Result := RESULT_REFUSED;
        Box.Cause := CAUSE_NO_FREE_FRAME;
    ELSIF Box.AgeUs > COMMAND_LIMIT_US THEN
        Box.Result := RESULT_NO_ANSWER;
        Box.Cause := CAUSE_NO_RESPONSE;
    END_IF;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Decides whether a PC's 16-byte command may go to its station, and waits for the response.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_MessageRelay" pouType="functionBlock">
    <interface>
     <inputVars>
      <variable name="LimitUs">
       <type>
        <DINT/>
       </type>
      </variable>
     </inputVars>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Slots">
       <type>
        <derived name="R7_Slots"/>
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
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Code">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Channel">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="IsMonitor">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[it starts or cancels a monitor output]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Obstacle">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="IsHookIdle">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="LateLeft">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[microseconds for which the response to a message that was given up is still expected]]></xhtml:p>
       </documentation>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="MOST_BYTES">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="160"/>
       </initialValue>
      </variable>
      <variable name="KIND_MESSAGE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="RESULT_OPEN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="-1"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[there is none yet]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="RESULT_DONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="RESULT_NO_ANSWER">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="RESULT_REFUSED">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="3"/>
       </initialValue>
      </variable>
      <variable name="RESULT_TOO_LONG">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_NONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_KEY">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_FOREIGN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="3"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_HOOK_MISSING">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="5"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_UNKNOWN_REQUEST">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="7"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_OFF_LINE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="8"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_HOOK_FAILED">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="10"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_HOOK_SLOW">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="11"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_WITHDRAWN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="13"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_LONG_RESPONSE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="14"/>
       </initialValue>
      </variable>
      <variable name="MONITOR_OFF">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="MONITOR_ON">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="MESSAGE_FUNCTION">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="66"/>
       </initialValue>
      </variable>
      <variable name="SUB_VENDOR">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="127"/>
       </initialValue>
      </variable>
      <variable name="MODEL_LC2">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="LC2_MONITOR">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="6"/>
       </initialValue>
      </variable>
      <variable name="LC2_CANCEL_MONITOR">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="7"/>
       </initialValue>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    (* A response that came too late is dropped here, whatever the hook does about it. *)
    LateLeft := MAX(0, LateLeft - Box.CycleUs);
    IsHookIdle := NOT Message.Done AND NOT Message.Failed;
    IF NOT IsHookIdle THEN
        LateLeft := 0;
        Message.Done := Message.Done AND Message.Send;
        Message.Failed := Message.Failed AND Message.Send;
    ELSIF Message.Send THEN
        LateLeft := LimitUs / 2;
    END_IF;
    IF Box.Kind <> KIND_MESSAGE OR Box.Result <> RESULT_OPEN THEN
        RETURN;
    END_IF;

    i := Box.Slot;
    Code := R7_High(Box.Request[7]);
    Channel := R7_Low(Box.Request[7]) - 1;
    IsMonitor := Box.Length >= 16 AND R7_Low(Box.Request[2]) = SUB_VENDOR AND R7_High(Box.Request[6]) = MODEL_LC2
        AND (Code = LC2_MONITOR OR Code = LC2_CANCEL_MONITOR) AND (Channel = 0 OR Channel = 1);

    IF Box.Length < 12 OR Box.Request[0] <> DINT_TO_WORD(256 * MESSAGE_FUNCTION + Stations[i].Address) THEN
        Obstacle := CAUSE_UNKNOWN_REQUEST;
    ELSIF Slots[i].Foreign THEN
        Obstacle := CAUSE_FOREIGN;
    ELSIF NOT Message.Wired THEN
        Obstacle := CAUSE_HOOK_MISSING;
    ELSIF Box.Maintenance OR (IsMonitor AND Code = LC2_CANCEL_MONITOR)
            OR R7_OnlyReads(R7_Low(Box.Request[2]), R7_High(Box.Request[6]), Code) THEN
        Obstacle := CAUSE_NONE;
    ELSE
        Obstacle := CAUSE_KEY;
    END_IF;

    IF NOT Stations[i].Online THEN
        Box.Result := RESULT_NO_ANSWER;
        Box.Cause := CAUSE_OFF_LINE;
    ELSIF Box.IsWithHook AND NOT Message.Send THEN
        Box.Result := RESULT_NO_ANSWER; (* R7_MessageGate has taken it back *)
        Box.Cause := CAUSE_WITHDRAWN;
    ELSIF NOT Message.Send THEN
        (* This is judged until the moment of sending, since the key may go off meanwhile. *)
        IF Obstacle <> CAUSE_NONE THEN
            Box.Result := RESULT_REFUSED;
            Box.Cause := Obstacle;
        ELSIF IsHookIdle AND LateLeft = 0 THEN
            Message.Station := Stations[i].Address;
            Message.RequestLength := Box.Length;
            FOR k := 0 TO MOST_BYTES / 2 - 1 DO
                Message.Request[k] := Box.Request[k];
            END_FOR;
            Message.Send := TRUE;
            Box.IsWithHook := TRUE;
            LateLeft := LimitUs / 2;
            IF IsMonitor AND Code = LC2_MONITOR THEN
                Slots[i].Monitor[Channel] := MONITOR_ON;
            END_IF;
        END_IF;
    ELSIF Message.Done AND Message.ResponseLength > MOST_BYTES THEN
        Box.Result := RESULT_TOO_LONG;
        Box.Cause := CAUSE_LONG_RESPONSE;
    ELSIF Message.Done THEN
        Box.Result := RESULT_DONE;
        Box.AnswerLength := MAX(0, Message.ResponseLength);
        FOR k := 0 TO (Box.AnswerLength + 1) / 2 - 1 DO
            Box.Answer[k] := Message.Response[k];
        END_FOR;

        (* A cancel has worked if its response repeats it, with a normal status. *)
        IF IsMonitor AND Code = LC2_CANCEL_MONITOR AND Message.ResponseLength >= 16 AND Message.Response[0] = Box.Request[0]
                AND Message.Response[6] = Box.Request[6] AND Message.Response[7] = Box.Request[7] THEN
            Slots[i].Monitor[Channel] := MONITOR_OFF;
        END_IF;
    ELSIF Message.Failed THEN
        Box.Result := RESULT_NO_ANSWER;
        Box.Cause := CAUSE_HOOK_FAILED;
    END_IF;

    IF Box.Result = RESULT_OPEN AND Box.AgeUs > LimitUs THEN
        Box.Result := RESULT_NO_ANSWER;
        Box.Cause := CAUSE_HOOK_SLOW;
    END_IF;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Decides whether a message may go to its station, hands it to hook 2 once, and waits for the response.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_IdentityAnswer" pouType="functionBlock">
    <interface>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Slots">
       <type>
        <derived name="R7_Slots"/>
       </type>
      </variable>
      <variable name="Stations">
       <type>
        <derived name="R7_Stations"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Place">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="SerialWords">
       <type>
        <DINT/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="MOST_BYTES">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="160"/>
       </initialValue>
      </variable>
      <variable name="RESULT_DONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="ID_KNOWN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="7"/>
       </initialValue>
      </variable>
      <variable name="RECORD_HEAD">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="8"/>
       </initialValue>
      </variable>
      <variable name="NOT_KNOWN">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#FFFF"/>
       </initialValue>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    Place := 0;
    FOR i := Box.Slot TO Box.Count - 1 DO
        SerialWords := 0;
        FOR k := 0 TO 15 DO
            IF Slots[i].IdStep = ID_KNOWN AND SerialWords = k AND Slots[i].Identity[6 + k] <> 16#0000 THEN
                SerialWords := k + 1;
            END_IF;
        END_FOR;
        IF Place + RECORD_HEAD + SerialWords > MOST_BYTES / 2 THEN
            EXIT;
        END_IF;

        Box.Answer[Place] := DINT_TO_WORD(Stations[i].Address);
        Box.Answer[Place + 1] := NOT_KNOWN;
        IF Slots[i].IdStep = ID_KNOWN THEN
            Box.Answer[Place + 1] := DINT_TO_WORD(SerialWords);
        END_IF;
        FOR k := 0 TO 5 + SerialWords DO
            Box.Answer[Place + 2 + k] := Slots[i].Identity[k];
        END_FOR;
        Place := Place + RECORD_HEAD + SerialWords;
    END_FOR;

    Box.AnswerLength := 2 * Place;
    Box.Result := RESULT_DONE;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Answers with as many stations' identities as fit, from the one that was asked for.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_Rings" pouType="functionBlock">
    <interface>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Slots">
       <type>
        <derived name="R7_Slots"/>
       </type>
      </variable>
      <variable name="Stations">
       <type>
        <derived name="R7_Stations"/>
       </type>
      </variable>
      <variable name="Registers">
       <type>
        <derived name="R7_Registers"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="Lane">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Page">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[its first register]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Filled">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="IsData">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="Marks">
       <type>
        <WORD/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="CMD_DATA_RWA">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="32"/>
       </initialValue>
      </variable>
      <variable name="PAGE_SIZE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="125"/>
       </initialValue>
      </variable>
      <variable name="PAGE_HEAD">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="5"/>
       </initialValue>
      </variable>
      <variable name="PAGE_SAMPLES">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="20"/>
       </initialValue>
      </variable>
      <variable name="SAMPLE_SIZE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="6"/>
       </initialValue>
      </variable>
      <variable name="LONGEST_LAG">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[cycles from a command to its response]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="PAGE_MARKS">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[the register with the count of samples]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="PAGE_STATION">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="3"/>
       </initialValue>
      </variable>
      <variable name="PAGE_CMD_STAT">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
      </variable>
      <variable name="PAGE_CLOSED">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0100"/>
       </initialValue>
      </variable>
      <variable name="WITHOUT_DATA">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0200"/>
       </initialValue>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    FOR Lane := 0 TO Box.LaneCount - 1 DO
        i := Box.LaneSlot[Lane];
        IF i >= 0 THEN
            IsData := Stations[i].Online AND R7_Low(Stations[i].Response[0]) = CMD_DATA_RWA;
            IF NOT IsData AND Stations[i].Online AND Slots[i].Quiet <= LONGEST_LAG THEN
                Box.LaneBroken[Lane] := TRUE; (* the cycle went to a command, and counts as missed *)
            ELSE
                Marks := R7_Flag(NOT Stations[i].Fresh, WITHOUT_DATA);
                Page := Box.RingAt + PAGE_SIZE * (Lane * Box.Pages + Box.LanePage[Lane]);
                Filled := R7_Low(Registers[Page + PAGE_MARKS]);

                IF Filled = PAGE_SAMPLES OR Box.LaneBroken[Lane] OR (Registers[Page + PAGE_MARKS] AND WITHOUT_DATA) <> Marks THEN
                    IF Filled > 0 THEN
                        Registers[Page + PAGE_MARKS] := Registers[Page + PAGE_MARKS] OR PAGE_CLOSED;
                        Box.LanePage[Lane] := (Box.LanePage[Lane] + 1) MOD Box.Pages;
                        Page := Box.RingAt + PAGE_SIZE * (Lane * Box.Pages + Box.LanePage[Lane]);
                    END_IF;
                    Filled := 0;
                    Registers[Page + PAGE_MARKS] := Marks;
                    Registers[Page] := DINT_TO_WORD(Box.CycleLow);
                    Registers[Page + 1] := DINT_TO_WORD(Box.CycleHigh);
                    Registers[Page + PAGE_STATION] := DINT_TO_WORD(Stations[i].Address);
                    Box.LaneBroken[Lane] := FALSE;
                END_IF;

                FOR k := 0 TO SAMPLE_SIZE - 1 DO
                    Registers[Page + PAGE_HEAD + SAMPLE_SIZE * Filled + k] := Stations[i].Response[2 + k];
                END_FOR;
                Registers[Page + PAGE_CMD_STAT] := R7_Flag(IsData, Stations[i].Response[1]);
                Registers[Page + PAGE_MARKS] := Marks OR DINT_TO_WORD(Filled + 1);
            END_IF;
        END_IF;
    END_FOR;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Puts every cycle of the stations that have a lane into that lane's ring of pages.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_LaneAnswer" pouType="functionBlock">
    <interface>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="Lane">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="RESULT_DONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="PAGE_SIZE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="125"/>
       </initialValue>
      </variable>
      <variable name="LONG_AGO">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1000"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[where counts of cycles stop]]></xhtml:p>
       </documentation>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    Lane := 0;
    FOR k := 1 TO Box.LaneCount - 1 DO
        IF Box.LaneSlot[Lane] <> Box.Slot AND (Box.LaneSlot[k] = Box.Slot OR Box.LaneIdle[k] > Box.LaneIdle[Lane]) THEN
            Lane := k;
        END_IF;
    END_FOR;
    IF Box.LaneSlot[Lane] <> Box.Slot THEN
        Box.LaneSlot[Lane] := Box.Slot;
        Box.LaneBroken[Lane] := TRUE;
        Box.LaneIsNew[Lane] := TRUE;
    END_IF;
    FOR k := 0 TO Box.LaneCount - 1 DO
        Box.LaneIdle[k] := MIN(30 * LONG_AGO, Box.LaneIdle[k] + 1);
    END_FOR;
    Box.LaneIdle[Lane] := 0;

    Box.Answer[0] := DINT_TO_WORD(Box.RingAt + PAGE_SIZE * Lane * Box.Pages);
    Box.Answer[1] := DINT_TO_WORD(Box.Pages);
    Box.Answer[2] := DINT_TO_WORD(Box.LanePage[Lane]);
    Box.Answer[3] := DINT_TO_WORD(Box.CycleUs);
    Box.Answer[4] := DINT_TO_WORD(Box.CycleLow);
    Box.Answer[5] := DINT_TO_WORD(Box.CycleHigh);
    Box.Answer[6] := DINT_TO_WORD(Box.LaneCount);
    Box.Answer[7] := DINT_TO_WORD(Box.HistoryDepth);
    Box.AnswerLength := 16;
    Box.Result := RESULT_DONE;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Gives a station a lane: the one that it has, or else the one that was asked for longest ago.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_History" pouType="functionBlock">
    <interface>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Stations">
       <type>
        <derived name="R7_Stations"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="Samples">
       <type>
        <array>
         <dimension lower="0" upper="49151"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml:p><![CDATA[24 * DEPTH words]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Newest">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml:p><![CDATA[the index after it]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Kept">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="NewestLow">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml:p><![CDATA[the newest sample's cycle]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="NewestHigh">
       <type>
        <array>
         <dimension lower="0" upper="3"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="IsBroken">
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
      <variable name="Size">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Lane">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Back">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[how far from the end the answer starts]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Given">
       <type>
        <DINT/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="KIND_SNAPSHOT">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="6"/>
       </initialValue>
      </variable>
      <variable name="RESULT_OPEN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="-1"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[there is none yet]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="RESULT_DONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="SAMPLE_SIZE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="6"/>
       </initialValue>
      </variable>
      <variable name="FROZEN_US">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="5000000"/>
       </initialValue>
      </variable>
      <variable name="DEPTH">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2048"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[samples in each of the four lanes]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="ASK_FREEZE">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#FFFF"/>
       </initialValue>
      </variable>
      <variable name="ASK_RESUME">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#FFFE"/>
       </initialValue>
      </variable>
      <variable name="MOST_GIVEN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="12"/>
       </initialValue>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    Size := DEPTH;
    Box.HistoryDepth := Size;
    FOR Lane := 0 TO Box.LaneCount - 1 DO
        i := Box.LaneSlot[Lane];
        FrozenLeft[Lane] := MAX(0, FrozenLeft[Lane] - Box.CycleUs);
        IF Box.LaneIsNew[Lane] THEN
            Box.LaneIsNew[Lane] := FALSE;
            Kept[Lane] := 0;
            FrozenLeft[Lane] := 0;
        END_IF;

        IF i >= 0 AND Size > 0 THEN
            IF FrozenLeft[Lane] > 0 OR NOT Stations[i].Fresh THEN
                IsBroken[Lane] := TRUE;
            ELSE
                IF IsBroken[Lane] THEN
                    Kept[Lane] := 0;
                    IsBroken[Lane] := FALSE;
                END_IF;
                FOR k := 0 TO SAMPLE_SIZE - 1 DO
                    Samples[SAMPLE_SIZE * (Size * Lane + Newest[Lane]) + k] := Stations[i].Response[2 + k];
                END_FOR;
                Newest[Lane] := (Newest[Lane] + 1) MOD Size;
                Kept[Lane] := MIN(Size, Kept[Lane] + 1);
                NewestLow[Lane] := Box.CycleLow;
                NewestHigh[Lane] := Box.CycleHigh;
            END_IF;

            IF Box.Kind = KIND_SNAPSHOT AND Box.Result = RESULT_OPEN AND Box.Slot = i AND Box.Length = 2 THEN
                Box.Result := RESULT_DONE;
                FrozenLeft[Lane] := FROZEN_US;
                IF Box.Request[0] = ASK_RESUME THEN
                    FrozenLeft[Lane] := 0;
                END_IF;

                IF Box.Request[0] = ASK_FREEZE OR Box.Request[0] = ASK_RESUME THEN
                    Box.Answer[0] := DINT_TO_WORD(Kept[Lane]);
                    Box.AnswerLength := 2;
                ELSE
                    Back := MAX(0, Kept[Lane] - WORD_TO_DINT(Box.Request[0]));
                    Given := MIN(MOST_GIVEN, Back);
                    k := NewestLow[Lane] + 65536 - Back + 1;
                    Box.Answer[0] := DINT_TO_WORD(k MOD 65536);
                    Box.Answer[1] := DINT_TO_WORD((NewestHigh[Lane] + 65535 + k / 65536) MOD 65536);
                    Box.Answer[2] := DINT_TO_WORD(Given);
                    FOR k := 0 TO SAMPLE_SIZE * Given - 1 DO
                        Box.Answer[3 + k] := Samples[SAMPLE_SIZE * Size * Lane
                            + (SAMPLE_SIZE * (Newest[Lane] + Size - Back) + k) MOD (SAMPLE_SIZE * Size)];
                    END_FOR;
                    Box.AnswerLength := 6 + 2 * SAMPLE_SIZE * Given;
                END_IF;
            END_IF;
        END_IF;
    END_FOR;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Keeps each lane's last consecutive cycles, and answers a PC's snapshot from them. It takes 96 KB. To leave that out, set DEPTH to 0 and the upper bound of Samples to 0.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_Sender" pouType="functionBlock">
    <interface>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Slots">
       <type>
        <derived name="R7_Slots"/>
       </type>
      </variable>
      <variable name="Stations">
       <type>
        <derived name="R7_Stations"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="OwnCode">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Rest">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[in cycles]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="IsNeeded">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[this frame of yours must go out]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="IsSent">
       <type>
        <BOOL/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="CMD_NOP">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="CMD_DATA_RWA">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="32"/>
       </initialValue>
      </variable>
      <variable name="WANT_NOTHING">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="WANT_PC">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="LONGEST_LAG">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[cycles from a command to its response]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="LONG_AGO">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1000"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[where counts of cycles stop]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="DELIVERIES">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[of each new frame of yours, before one is displaced]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="REST_CYCLES">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="9"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[for each frame that was displaced]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="LONGEST_REST_US">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="100000"/>
       </initialValue>
      </variable>
      <variable name="LONGEST_BURST">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="8"/>
       </initialValue>
      </variable>
      <variable name="COMMAND_LIMIT_US">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="750000"/>
       </initialValue>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    FOR i := 0 TO Box.Count - 1 DO
        OwnCode := WORD_TO_DINT(Stations[i].Own[0]);
        FOR k := 0 TO 7 DO
            IF Slots[i].LastOwn[k] <> Stations[i].Own[k] THEN
                Slots[i].LastOwn[k] := Stations[i].Own[k];
                Slots[i].Delivered := 0;
            END_IF;
        END_FOR;
        IF Slots[i].Foreign OR NOT Box.Maintenance OR NOT Box.MayDisplace THEN
            Slots[i].CopyLeft := 0;
        END_IF;

        IsNeeded := Slots[i].Delivered < DELIVERIES OR (OwnCode <> CMD_DATA_RWA AND OwnCode <> CMD_NOP);
        Slots[i].NeededUs := MIN(COMMAND_LIMIT_US, Slots[i].NeededUs + Box.CycleUs);
        IF NOT IsNeeded THEN
            Slots[i].NeededUs := 0;
        END_IF;

        Rest := MAX(LONGEST_LAG, MIN(REST_CYCLES * Slots[i].InRow, LONGEST_REST_US / Box.CycleUs));
        IF Slots[i].Wanted = WANT_NOTHING OR Slots[i].Foreign OR NOT Box.MayDisplace THEN
            IsSent := FALSE;
        ELSIF Slots[i].Wanted = WANT_PC AND Box.Maintenance THEN
            IsSent := TRUE;
        ELSIF IsNeeded THEN
            IsSent := FALSE;
        ELSIF Slots[i].Quiet = 1 AND Slots[i].SentAgo > 0 THEN
            IsSent := Slots[i].InRow < Slots[i].Burst;
        ELSE
            IsSent := Slots[i].Quiet > Rest;
            IF IsSent AND Slots[i].SentAgo > 0 THEN
                Slots[i].Burst := MIN(LONGEST_BURST, 2 * Slots[i].Burst); (* the last one brought no answer *)
            END_IF;
        END_IF;

        IF IsSent THEN
            IF Slots[i].SentAgo < 0 THEN
                (* A response to an earlier frame of the same code must have passed. *)
                Slots[i].SentAgo := 0;
                Slots[i].Sends := 0;
                Slots[i].Lag := LONGEST_LAG - 1;
                IF Slots[i].Quiet > LONGEST_LAG AND WORD_TO_DINT(Slots[i].Want[0]) <> OwnCode
                        AND WORD_TO_DINT(Slots[i].Want[0]) <> CMD_DATA_RWA THEN
                    Slots[i].Lag := 1;
                END_IF;
            END_IF;
            IF Slots[i].Quiet > 1 THEN
                Slots[i].InRow := 0;
            END_IF;
            Slots[i].InRow := MIN(LONG_AGO, Slots[i].InRow + 1);
            Slots[i].Sends := MIN(LONG_AGO, Slots[i].Sends + 1);
            Slots[i].Quiet := 0;
            FOR k := 0 TO 7 DO
                Stations[i].Command[k] := Slots[i].Want[k];
            END_FOR;
        ELSE
            Slots[i].Delivered := MIN(DELIVERIES, Slots[i].Delivered + 1);
            IF Slots[i].CopyLeft > 0 AND OwnCode = CMD_DATA_RWA THEN
                FOR k := 0 TO 7 DO
                    Stations[i].Command[k] := Slots[i].Copy[k];
                END_FOR;
            END_IF;
        END_IF;
    END_FOR;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Decides what goes out in place of your own frames. With the key on, a PC's command goes at once. Any other frame only takes the place of a repeat of yours, after a rest, so that no change in your command is lost.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_Reply" pouType="functionBlock">
    <interface>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Slots">
       <type>
        <derived name="R7_Slots"/>
       </type>
      </variable>
      <variable name="Registers">
       <type>
        <derived name="R7_Registers"/>
       </type>
      </variable>
      <variable name="Message">
       <type>
        <derived name="R7_Message"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="REG_CAUSE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="7"/>
       </initialValue>
      </variable>
      <variable name="REG_WITH_HOOK">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="31"/>
       </initialValue>
      </variable>
      <variable name="REG_ANSWER_NUMBER">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="128"/>
       </initialValue>
      </variable>
      <variable name="REG_RESULT">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="129"/>
       </initialValue>
      </variable>
      <variable name="REG_ANSWER_LENGTH">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="130"/>
       </initialValue>
      </variable>
      <variable name="REG_ANSWER">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="131"/>
       </initialValue>
      </variable>
      <variable name="KIND_NONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="KIND_COMMAND">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="RESULT_OPEN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="-1"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[there is none yet]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="WANT_NOTHING">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    IF Box.Kind <> KIND_NONE AND Box.Result <> RESULT_OPEN THEN
        IF NOT Box.Internal THEN
            FOR k := 0 TO (Box.AnswerLength + 1) / 2 - 1 DO
                Registers[REG_ANSWER + k] := Box.Answer[k];
            END_FOR;
            Registers[REG_CAUSE] := DINT_TO_WORD(Box.Cause);
            Registers[REG_RESULT] := DINT_TO_WORD(Box.Result);
            Registers[REG_ANSWER_LENGTH] := DINT_TO_WORD(Box.AnswerLength);
            Registers[REG_ANSWER_NUMBER] := Box.Number; (* this comes last *)
        END_IF;
        IF Box.Kind = KIND_COMMAND AND Box.Slot >= 0 THEN
            Slots[Box.Slot].Wanted := WANT_NOTHING;
        END_IF;
        Box.Kind := KIND_NONE;
        Message.Send := FALSE;
    END_IF;

    Registers[REG_WITH_HOOK] := R7_Flag(Message.Send AND NOT Box.Internal, Box.Number);
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Gives the PC the answer to a request that has its result.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_Interlock" pouType="functionBlock">
    <interface>
     <outputVars>
      <variable name="PcDrives">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="Overridden">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="ForeignStation">
       <type>
        <DINT/>
       </type>
      </variable>
     </outputVars>
     <inOutVars>
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Slots">
       <type>
        <derived name="R7_Slots"/>
       </type>
      </variable>
      <variable name="Stations">
       <type>
        <derived name="R7_Stations"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="IsForced">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="EchoLeft">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[cycles for which a response may still show it]]></xhtml:p>
       </documentation>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="MONITOR_OFF">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="LONGEST_LAG">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[cycles from a command to its response]]></xhtml:p>
       </documentation>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    PcDrives := FALSE;
    IsForced := FALSE;
    ForeignStation := 0;
    FOR i := 0 TO Box.Count - 1 DO
        PcDrives := PcDrives OR Slots[i].CopyLeft > 0;
        IsForced := IsForced OR Slots[i].Monitor[0] <> MONITOR_OFF OR Slots[i].Monitor[1] <> MONITOR_OFF;
        IF Slots[i].Foreign THEN
            ForeignStation := Stations[i].Address;
        END_IF;
    END_FOR;

    EchoLeft := MAX(0, EchoLeft - 1);
    IF PcDrives OR IsForced THEN
        EchoLeft := LONGEST_LAG + 1;
    END_IF;
    Overridden := EchoLeft > 0;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Tells your program when it cannot trust a station, or does not command it.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_StopWatch" pouType="functionBlock">
    <interface>
     <inputVars>
      <variable name="Restart">
       <type>
        <BOOL/>
       </type>
      </variable>
     </inputVars>
     <outputVars>
      <variable name="HasStopped">
       <type>
        <BOOL/>
       </type>
      </variable>
     </outputVars>
     <localVars>
      <variable name="SinceLastCall">
       <type>
        <derived name="TON"/>
       </type>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    SinceLastCall(IN := TRUE, PT := T#500ms);
    HasStopped := Restart OR SinceLastCall.Q;
    SinceLastCall(IN := FALSE, PT := T#500ms);
    SinceLastCall(IN := TRUE, PT := T#500ms);
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Notices a STOP: by Restart, or by the pause between two calls where timers run on through it.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_MessageGate" pouType="functionBlock">
    <interface>
     <inputVars>
      <variable name="Restart">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[as for R7_Mailbox]]></xhtml:p>
       </documentation>
      </variable>
     </inputVars>
     <inOutVars>
      <variable name="Registers">
       <type>
        <derived name="R7_Registers"/>
       </type>
      </variable>
      <variable name="Message">
       <type>
        <derived name="R7_Message"/>
       </type>
      </variable>
     </inOutVars>
     <localVars>
      <variable name="StopWatch">
       <type>
        <derived name="R7_StopWatch"/>
       </type>
      </variable>
      <variable name="IsGivenUp">
       <type>
        <BOOL/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="REG_WITH_HOOK">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="31"/>
       </initialValue>
      </variable>
      <variable name="REG_REQUEST_NUMBER">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="32"/>
       </initialValue>
      </variable>
      <variable name="REG_KIND">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="33"/>
       </initialValue>
      </variable>
      <variable name="KIND_MESSAGE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    StopWatch(Restart := Restart);
    IsGivenUp := Registers[REG_WITH_HOOK] <> 16#0000
        AND (Registers[REG_REQUEST_NUMBER] <> Registers[REG_WITH_HOOK] OR WORD_TO_DINT(Registers[REG_KIND]) <> KIND_MESSAGE);
    IF StopWatch.HasStopped OR IsGivenUp THEN
        Message.Send := FALSE;
    END_IF;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Call it just before your code for hook 2, if that stands above the call of R7_Mailbox. Such code sees Send one scan late, and a STOP may lie between. This takes back a message that must no longer go. Elsewhere it does no harm.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_Mailbox" pouType="functionBlock">
    <interface>
     <inputVars>
      <variable name="StationCount">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[entries of Stations in use; list R7G4HML3 modules only]]></xhtml:p>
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
        <xhtml:p><![CDATA[the time between calls, in microseconds]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Maintenance">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[while FALSE, nothing is relayed that changes a module or drives an output]]></xhtml:p>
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
        <xhtml:p><![CDATA[the layout that fits in 1,024 registers]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="AnswersInInputs">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[Registers are input registers, and you copy the PC's writes into them]]></xhtml:p>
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
        <xhtml:p><![CDATA[stations whose every cycle can be buffered at one time, 0 to 4]]></xhtml:p>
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
      <variable name="Restart">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[TRUE in the first scan after every start, also from STOP to RUN]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="NeverDisplace">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[while TRUE, every frame that goes out is yours]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="MessageLimitMs">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="750"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[how long hook 2 may take, 10 to 60000]]></xhtml:p>
       </documentation>
      </variable>
     </inputVars>
     <outputVars>
      <variable name="SetupError">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[1 StationCount, 2 an Address, 3 CycleUs, 4 RegisterCount, 5 Lanes]]></xhtml:p>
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
        <xhtml:p><![CDATA[a listed station that is no R7G4HML3, and is left alone; otherwise 0]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="PcDrives">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[a PC's DATA_RWA stands in for your own at some station]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Overridden">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[that, or an LC2 may be sending a PC's value in place of its load: interlock on this]]></xhtml:p>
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
      <variable name="Box">
       <type>
        <derived name="R7_Box"/>
       </type>
      </variable>
      <variable name="Slots">
       <type>
        <derived name="R7_Slots"/>
       </type>
      </variable>
      <variable name="StopWatch">
       <type>
        <derived name="R7_StopWatch"/>
       </type>
      </variable>
      <variable name="SetupCheck">
       <type>
        <derived name="R7_SetupCheck"/>
       </type>
      </variable>
      <variable name="Starter">
       <type>
        <derived name="R7_Start"/>
       </type>
      </variable>
      <variable name="Header">
       <type>
        <derived name="R7_Header"/>
       </type>
      </variable>
      <variable name="Listener">
       <type>
        <derived name="R7_Listener"/>
       </type>
      </variable>
      <variable name="IdentityReader">
       <type>
        <derived name="R7_IdentityReader"/>
       </type>
      </variable>
      <variable name="MonitorGuard">
       <type>
        <derived name="R7_MonitorGuard"/>
       </type>
      </variable>
      <variable name="Intake">
       <type>
        <derived name="R7_Intake"/>
       </type>
      </variable>
      <variable name="CommandRelay">
       <type>
        <derived name="R7_CommandRelay"/>
       </type>
      </variable>
      <variable name="MessageRelay">
       <type>
        <derived name="R7_MessageRelay"/>
       </type>
      </variable>
      <variable name="IdentityAnswer">
       <type>
        <derived name="R7_IdentityAnswer"/>
       </type>
      </variable>
      <variable name="Rings">
       <type>
        <derived name="R7_Rings"/>
       </type>
      </variable>
      <variable name="LaneAnswer">
       <type>
        <derived name="R7_LaneAnswer"/>
       </type>
      </variable>
      <variable name="History">
       <type>
        <derived name="R7_History"/>
       </type>
      </variable>
      <variable name="Reply">
       <type>
        <derived name="R7_Reply"/>
       </type>
      </variable>
      <variable name="Sender">
       <type>
        <derived name="R7_Sender"/>
       </type>
      </variable>
      <variable name="Interlock">
       <type>
        <derived name="R7_Interlock"/>
       </type>
      </variable>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="REG_SIGNATURE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="MOST_STATIONS">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="62"/>
       </initialValue>
      </variable>
      <variable name="KIND_NONE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="0"/>
       </initialValue>
      </variable>
      <variable name="KIND_COMMAND">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="1"/>
       </initialValue>
      </variable>
      <variable name="KIND_MESSAGE">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="2"/>
       </initialValue>
      </variable>
      <variable name="KIND_IDENTITIES">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="4"/>
       </initialValue>
      </variable>
      <variable name="KIND_FOLLOW">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="5"/>
       </initialValue>
      </variable>
      <variable name="RESULT_OPEN">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="-1"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[there is none yet]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="RESULT_REFUSED">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="3"/>
       </initialValue>
      </variable>
      <variable name="CAUSE_UNKNOWN_REQUEST">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="7"/>
       </initialValue>
      </variable>
      <variable name="CMD_DATA_RWA">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="32"/>
       </initialValue>
      </variable>
      <variable name="FIRST_ALARM">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="8"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[lower values of CMD_ALM are warnings]]></xhtml:p>
       </documentation>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    (* Whatever happens below, your own commands go out unless they are replaced. *)
    FOR i := 0 TO MIN(StationCount, MOST_STATIONS) - 1 DO
        Stations[i].Fresh := Stations[i].Online AND R7_Low(Stations[i].Response[0]) = CMD_DATA_RWA
            AND R7_Alarm(Stations[i].Response[1]) < FIRST_ALARM;
        FOR k := 0 TO 7 DO
            Stations[i].Command[k] := Stations[i].Own[k];
            IF Stations[i].Fresh THEN
                Stations[i].Inputs[k] := Stations[i].Response[k];
            END_IF;
        END_FOR;
    END_FOR;

    StopWatch(Restart := Restart);
    Box.RestartSeen := Box.RestartSeen OR Restart;
    IF StopWatch.HasStopped THEN
        Box.Started := FALSE;
    END_IF;

    PcDrives := FALSE;
    ForeignStation := 0;
    IF NOT Box.Started THEN
        Message.Send := FALSE;
        SetupCheck(StationCount := StationCount, CycleUs := CycleUs, RegisterCount := RegisterCount, Compact := Compact,
                   Lanes := Lanes, Box := Box, Stations := Stations);
        SetupError := Box.SetupError;
        IF SetupError <> 0 THEN
            Registers[REG_SIGNATURE] := 16#0000;
            RETURN;
        END_IF;
        Starter(Box := Box, Slots := Slots, Stations := Stations, Registers := Registers);
    END_IF;

    Box.CycleUs := MAX(125, MIN(64000, CycleUs));
    IF Box.Maintenance AND NOT Maintenance THEN
        Box.KeyOffs := (Box.KeyOffs + 1) MOD 256;
    END_IF;
    Box.Maintenance := Maintenance;
    Box.MayDisplace := NOT NeverDisplace;
    Box.CycleLow := (Box.CycleLow + 1) MOD 65536;
    IF Box.CycleLow = 0 THEN
        Box.CycleHigh := (Box.CycleHigh + 1) MOD 65536;
    END_IF;
    MessageHookMissing := NOT Message.Wired;

    Header(MessageHook := Message.Wired, GiveBack := GiveBack, KeepIdentities := KeepIdentities, OnePc := OnePc,
           AnswersInInputs := AnswersInInputs, Box := Box, Registers := Registers);
    Listener(Box := Box, Slots := Slots, Stations := Stations, Registers := Registers);
    Rings(Box := Box, Slots := Slots, Stations := Stations, Registers := Registers);

    (* One request at a time. The part that knows its kind sets Box.Result. *)
    MonitorGuard(MessageHook := Message.Wired, Box := Box, Slots := Slots, Stations := Stations);
    Intake(GiveBack := GiveBack, Box := Box, Slots := Slots, Stations := Stations, Registers := Registers);
    CommandRelay(Box := Box, Slots := Slots, Stations := Stations);
    MessageRelay(LimitUs := 1000 * MAX(10, MIN(60000, MessageLimitMs)), Box := Box, Slots := Slots, Stations := Stations,
                 Message := Message);
    History(Box := Box, Stations := Stations);
    IF Box.Kind <> KIND_NONE AND Box.Result = RESULT_OPEN THEN
        IF Box.Kind = KIND_COMMAND OR Box.Kind = KIND_MESSAGE THEN
            Box.AgeUs := Box.AgeUs + Box.CycleUs;
        ELSIF Box.Kind = KIND_IDENTITIES AND KeepIdentities THEN
            IdentityAnswer(Box := Box, Slots := Slots, Stations := Stations);
        ELSIF Box.Kind = KIND_FOLLOW AND Box.LaneCount > 0 THEN
            LaneAnswer(Box := Box);
        ELSE
            Box.Result := RESULT_REFUSED;
            Box.Cause := CAUSE_UNKNOWN_REQUEST;
        END_IF;
    END_IF;
    Reply(Box := Box, Slots := Slots, Registers := Registers, Message := Message);

    IdentityReader(KeepIdentities := KeepIdentities, Box := Box, Slots := Slots, Stations := Stations);
    Sender(Box := Box, Slots := Slots, Stations := Stations);
    Interlock(Box := Box, Slots := Slots, Stations := Stations);
    PcDrives := Interlock.PcDrives;
    Overridden := Interlock.Overridden;
    ForeignStation := Interlock.ForeignStation;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[Call it once in every communication cycle, after the responses have come and before the commands go.]]></xhtml:p>
    </documentation>
   </pou>
   <pou name="R7_Example" pouType="program">
    <interface>
     <localVars>
      <variable name="FirstScan">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[the system's flag for the first scan after every start, also from STOP to RUN]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="KeySwitch">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[a digital input, to be switched on only while the machine stands]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Registers">
       <type>
        <derived name="R7_Registers"/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[served as holding registers from 1000]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="BusOnline">
       <type>
        <array>
         <dimension lower="0" upper="2"/>
         <baseType>
          <BOOL/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml:p><![CDATA[each station answered in this cycle]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="BusResponse">
       <type>
        <array>
         <dimension lower="0" upper="23"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml:p><![CDATA[the eight words that each sent]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="BusCommand">
       <type>
        <array>
         <dimension lower="0" upper="23"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml:p><![CDATA[the eight words that go to each]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="MsgStart">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[the system sends a message in each scan in which this is TRUE]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="MsgStation">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="MsgLength">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[in bytes]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="MsgRequest">
       <type>
        <array>
         <dimension lower="0" upper="79"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="MsgDone">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[TRUE for one scan when the response has come]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="MsgError">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[TRUE for one scan when none will]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="MsgResponseLength">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="MsgResponse">
       <type>
        <array>
         <dimension lower="0" upper="79"/>
         <baseType>
          <WORD/>
         </baseType>
        </array>
       </type>
      </variable>
      <variable name="Mailbox">
       <type>
        <derived name="R7_Mailbox"/>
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
      <variable name="WasSending">
       <type>
        <BOOL/>
       </type>
      </variable>
      <variable name="i">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="k">
       <type>
        <DINT/>
       </type>
      </variable>
      <variable name="Output">
       <type>
        <WORD/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[what the machine wants of the STYVS1's analog output: 0 to 10000 as delivered]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Weight">
       <type>
        <DINT/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[the LC2's total, in hundredths of a percent]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="Age">
       <type>
        <array>
         <dimension lower="0" upper="2"/>
         <baseType>
          <DINT/>
         </baseType>
        </array>
       </type>
       <documentation>
        <xhtml:p><![CDATA[of each station's Inputs, in cycles]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="MayRun">
       <type>
        <BOOL/>
       </type>
       <documentation>
        <xhtml:p><![CDATA[the machine's interlock]]></xhtml:p>
       </documentation>
      </variable>
     </localVars>
     <localVars constant="true">
      <variable name="CMD_CONNECT">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#000E"/>
       </initialValue>
      </variable>
      <variable name="CMD_DATA_RWA">
       <type>
        <WORD/>
       </type>
       <initialValue>
        <simpleValue value="16#0020"/>
       </initialValue>
      </variable>
      <variable name="OLDEST">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="20"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[a PC's read takes the place of a few cycles]]></xhtml:p>
       </documentation>
      </variable>
      <variable name="PHASE_ERROR">
       <type>
        <DINT/>
       </type>
       <initialValue>
        <simpleValue value="12"/>
       </initialValue>
       <documentation>
        <xhtml:p><![CDATA[the CMD_ALM of a station that is not connected]]></xhtml:p>
       </documentation>
      </variable>
     </localVars>
    </interface>
    <body>
     <ST>
      <xhtml:p><![CDATA[

    (* Hook 1, first half: what came, and what this program wants to send. *)
    FOR i := 0 TO 2 DO
        Stations[i].Address := 3 + i;
        Stations[i].Online := BusOnline[i];
        FOR k := 0 TO 7 DO
            Stations[i].Response[k] := BusResponse[8 * i + k];
            Stations[i].Own[k] := 16#0000;
        END_FOR;

        IF R7_Alarm(Stations[i].Response[1]) = PHASE_ERROR THEN
            Stations[i].Own[0] := CMD_CONNECT;
            Stations[i].Own[2] := 16#0030; (* VER 30H, COM_MODE 00H *)
            Stations[i].Own[3] := 16#3001; (* COM_TIME 1, PROFILE_TYPE 30H *)
        ELSE
            Stations[i].Own[0] := CMD_DATA_RWA;
        END_IF;
    END_FOR;
    IF Stations[0].Own[0] = CMD_DATA_RWA AND MayRun THEN
        Stations[0].Own[3] := Output; (* bytes 6 and 7; the other commands stay 0, and ask for nothing *)
    END_IF;

    Message.Wired := TRUE;
    Mailbox(StationCount := 3, CycleUs := 1000, Maintenance := KeySwitch, Restart := FirstScan,
            Registers := Registers, Stations := Stations, Message := Message);

    (* Hook 1, second half: what goes out. *)
    FOR i := 0 TO 2 DO
        FOR k := 0 TO 7 DO
            BusCommand[8 * i + k] := Stations[i].Command[k];
        END_FOR;
    END_FOR;

    (* Hook 2. It stands below the call, so a message goes in the very scan in which the block has allowed it. *)
    MsgStart := Message.Send AND NOT WasSending;
    WasSending := Message.Send;
    IF MsgStart THEN
        MsgStation := Message.Station;
        MsgLength := Message.RequestLength;
        FOR k := 0 TO 79 DO
            MsgRequest[k] := Message.Request[k];
        END_FOR;
    ELSIF MsgDone THEN
        Message.ResponseLength := MsgResponseLength;
        FOR k := 0 TO 79 DO
            Message.Response[k] := MsgResponse[k];
        END_FOR;
        Message.Done := TRUE;
    ELSIF MsgError THEN
        Message.Failed := TRUE;
    END_IF;

    (* The machine's own work takes its inputs from Inputs, and stops while a PC has a hand in them. *)
    Weight := WORD_TO_DINT(Stations[1].Inputs[2]);
    IF Weight > 32767 THEN
        Weight := Weight - 65536;
    END_IF;

    MayRun := Mailbox.SetupError = 0 AND Mailbox.ForeignStation = 0 AND NOT Mailbox.Overridden;
    FOR i := 0 TO 2 DO
        Age[i] := MIN(OLDEST, Age[i] + 1);
        IF Stations[i].Fresh THEN
            Age[i] := 0;
        END_IF;
        MayRun := MayRun AND Age[i] < OLDEST;
    END_FOR;
]]></xhtml:p>
     </ST>
    </body>
    <documentation>
     <xhtml:p><![CDATA[A whole controller program around R7_Mailbox, for a STYVS1 at station 3, an LC2 at 4 and a PA1J at 5. Load R7_Mailbox.st first, and run this once in every communication cycle of 1 ms. It has not run on a physical controller. The first group of variables stands for what your controller's system provides. Tie each to the real thing.]]></xhtml:p>
    </documentation>
   </pou>
  </pous>
 </types>
 <instances>
  <configurations/>
 </instances>
</project>
